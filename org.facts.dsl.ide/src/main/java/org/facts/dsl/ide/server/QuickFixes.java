package org.facts.dsl.ide.server;

import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.facts.dsl.ide.Finding;
import org.facts.dsl.ide.Fix;

/**
 * The quick fixes as code actions. An editor that does not take those gets commands, and the server
 * then sends it the edit of the one that was chosen.
 */
final class QuickFixes {
  /** Takes the URI of a document, and the key of a fix in its present version. */
  static final String APPLY = "fldc.applyFix";

  private final Session session;
  private final Navigation navigation;

  private record Offer(String key, Diagnostic diagnostic, Fix fix) {}

  QuickFixes(Session session) {
    this.session = session;
    navigation = new Navigation(session);
  }

  List<Either<Command, CodeAction>> list(Document document, CodeActionParams params) {
    boolean takesActions = session.can("textDocument.codeAction.codeActionLiteralSupport");
    if (!isWanted(params) || !(takesActions || session.can("workspace.applyEdit"))) {
      return List.of();
    }
    Range lines = params.getRange();
    return offers(document, lines.getStart().getLine(), lines.getEnd().getLine()).stream()
        .map(
            offer ->
                takesActions
                    ? Either.<Command, CodeAction>forRight(action(document, offer))
                    : Either.<Command, CodeAction>forLeft(command(document, offer)))
        .toList();
  }

  /** Carries out {@link #APPLY}, unless the text has changed since the fix was offered. */
  CompletableFuture<?> apply(ExecuteCommandParams command) {
    Optional<Document> document = argument(command, 0).flatMap(session.workspace()::document);
    String key = argument(command, 1).orElse("");
    Offer offer =
        document.stream()
            .flatMap(open -> offers(open, 0, Integer.MAX_VALUE).stream())
            .filter(found -> found.key().equals(key))
            .findFirst()
            .orElseThrow(
                () ->
                    Session.refusal(
                        ResponseErrorCode.ContentModified,
                        "The text has changed. Ask for the quick fixes again."));
    WorkspaceEdit edit = edit(document.orElseThrow(), offer);
    return session.client().applyEdit(new ApplyWorkspaceEditParams(edit, offer.fix().label()));
  }

  /** A kind stands for all kinds below it, and the empty one is at the top. */
  private static boolean isWanted(CodeActionParams params) {
    List<String> only = params.getContext() == null ? null : params.getContext().getOnly();
    return only == null
        || only.contains(CodeActionKind.QuickFix)
        || only.contains(CodeActionKind.Empty);
  }

  /** Those of all findings on these lines, since a caret is seldom right on one. */
  private static List<Offer> offers(Document document, int firstLine, int lastLine) {
    List<Offer> offers = new ArrayList<>();
    for (Finding finding : document.analysis().findings()) {
      Diagnostic diagnostic = Publisher.diagnostic(document, finding);
      Range range = diagnostic.getRange();
      if (range.getStart().getLine() <= lastLine && range.getEnd().getLine() >= firstLine) {
        for (Fix fix : document.analysis().fixes(finding)) {
          String key = document.version() + " " + finding.span().start() + " " + fix.label();
          offers.add(new Offer(key, diagnostic, fix));
        }
      }
    }
    return offers;
  }

  private CodeAction action(Document document, Offer offer) {
    CodeAction action = new CodeAction(offer.fix().label());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(offer.diagnostic()));
    action.setEdit(edit(document, offer));
    return action;
  }

  private static Command command(Document document, Offer offer) {
    return new Command(offer.fix().label(), APPLY, List.of(document.uri(), offer.key()));
  }

  private WorkspaceEdit edit(Document document, Offer offer) {
    return navigation.edit(Map.of(document, offer.fix().edits()));
  }

  private static Optional<String> argument(ExecuteCommandParams command, int index) {
    return Solves.argument(command, index).map(JsonPrimitive::getAsString);
  }
}
