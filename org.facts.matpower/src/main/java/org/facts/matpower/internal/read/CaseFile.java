package org.facts.matpower.internal.read;

import java.nio.file.Path;
import java.util.function.Consumer;
import org.facts.matpower.internal.eval.Workspace;
import org.facts.matpower.internal.value.Cell;
import org.facts.matpower.internal.value.Failure;
import org.facts.matpower.internal.value.Struct;
import org.facts.matpower.internal.value.Text;
import org.facts.matpower.internal.value.Value;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.GridModel;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.ReadOptions;

/** A case that was read from a .m or a .mat file, and from those that this loads. */
public record CaseFile(Conversion conversion, Sources sources) {
  /** Reads, checks and converts a case. The notices are passed on only if that succeeds. */
  public static CaseFile read(Path file, ReadOptions options, Consumer<Diagnostic> notices)
      throws InvalidInputException {
    try {
      return convert(file, options, notices);
    } catch (OutOfMemoryError e) {
      // The limits suit a heap of 512 MB, but a caller may have less to spare.
      throw pastLimit(file, "The case needs more memory than Java has. Raise -Xmx.");
    } catch (StackOverflowError e) {
      // Each file of a chain may nest to the limit.
      throw pastLimit(file, "The files of the case nest more deeply than Java allows. Raise -Xss.");
    }
  }

  private static InvalidInputException pastLimit(Path file, String message) {
    return new InvalidInputException(file.toString(), 1, 1, message, "limit-exceeded");
  }

  private static CaseFile convert(Path file, ReadOptions options, Consumer<Diagnostic> notices)
      throws InvalidInputException {
    Sources sources = new Sources();
    Messages messages = new Messages(sources);
    CaseFolder folder = new CaseFolder(file, options, sources, messages);
    Conversion conversion;
    try {
      Workspace workspace = folder.open();
      GridModel model = options.model().orElse(GridModel.BASIC);
      CaseData data = CaseFinder.find(workspace, model, sources, messages);
      EquipmentTables equipment = new EquipmentTables(data, workspace, messages);
      conversion = Conversion.of(data, model, equipment, messages);
      UnmodelledTables.report(conversion, equipment, workspace, messages);
    } catch (Failure failure) {
      messages.error(failure.at(), failure.reason(), failure.code());
      throw new InvalidInputException(messages.diagnostics(), folder.filesTried());
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.diagnostics(), folder.filesTried());
    }
    boolean namesAtStake =
        conversion.given().fields().values().stream().anyMatch(CaseFile::isBeyondAscii);
    folder.doubtfulEncodings().stream()
        .map(doubt -> namesAtStake ? doubt : asNotice(doubt))
        .forEach(notices);
    messages.diagnostics().forEach(notices);
    return new CaseFile(conversion, sources);
  }

  private static boolean isBeyondAscii(Value value) {
    if (value instanceof Text text) {
      return text.lines().stream().flatMapToInt(String::chars).anyMatch(c -> c > 0x7F);
    }
    if (value instanceof Cell cell) {
      return cell.items().stream().anyMatch(CaseFile::isBeyondAscii);
    }
    return value instanceof Struct struct
        && struct.fields().values().stream().anyMatch(CaseFile::isBeyondAscii);
  }

  private static Diagnostic asNotice(Diagnostic warning) {
    return new Diagnostic(
        warning.file(),
        warning.line(),
        warning.column(),
        Diagnostic.Severity.INFO,
        warning.message(),
        warning.code());
  }
}
