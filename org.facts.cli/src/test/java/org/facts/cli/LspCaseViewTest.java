package org.facts.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.facts.cli.LspEditor.await;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A file that imports a case, and the read-only view of that case, in the language server. */
class LspCaseViewTest {
  static final String CASE =
      """
      function mpc = three
      mpc.version = '2';
      mpc.baseMVA = 100;
      mpc.bus = [
        1 3 0 0 0 0 1 1 0 230 1 1.1 0.9;
        2 1 0 0 0 0 1 1 0 230 1 1.1 0.9;
        3 1 50 0 0 0 1 1 0 230 1 1.1 0.9;
      ];
      mpc.gen = [
        1 0 0 0 0 1 100 1 500 0;
      ];
      mpc.branch = [
        1 3 0 0.1 0 30 0 0 0 0 1 -360 360;
        1 2 0 0.1 0 90 0 0 0 0 1 -360 360;
        2 3 0 0.1 0 90 0 0 0 0 1 -360 360;
      ];
      """;

  static final String PEAK =
      """
      import "three.m"
      scenario peak {
        congestion load 2
        facts 1-3 range 50%
      }
      solve mff in peak
      """;

  private static final Position DEVICE = new Position(3, 9);

  @TempDir Path folder;
  @TempDir Path logs;

  /** The case lies under a name that no reader accepts, so its content must tell its format. */
  @Test
  void theViewShowsTheLinksOfTheFullModelAndTheirRepair() throws Exception {
    Files.writeString(
        folder.resolve("three.txt"),
        CASE + "mpc.dcline = [1 3 1 0 0 0 0 1 1 -20 20 0 0 0 0 0 0];\n");
    String text = "import \"three.txt\" model full\nscenario s { remove 1-3#2 }\nrepair in s\n";
    LspEditor editor = new LspEditor(logs.resolve("errors.txt"));
    try {
      editor.initialize(LspEditor.MODERN, folder);
      TextDocumentIdentifier importer =
          editor.open(folder.resolve("grid.fldc").toUri().toString(), text);
      await(editor.click(editor.lenses(importer).get(0)));
      Location target =
          await(editor.texts().definition(new DefinitionParams(importer, new Position(1, 21))))
              .getLeft()
              .get(0);
      Path copy = Path.of(URI.create(target.getUri()));
      assertThat(Files.readAllLines(copy).get(target.getRange().getStart().getLine()))
          .startsWith("link 1-3_20");
      assertThat(hints(editor, editor.open(target.getUri(), Files.readString(copy))))
          .contains("out of service · repair 1 of 1 · then 50 MW")
          .anyMatch(hint -> hint.endsWith("sheds 5 MW · served again after repair 1"));
    } finally {
      editor.quit();
    }
  }

  @Test
  void theViewHasTheResultsOfItsImporter() throws Exception {
    Files.writeString(folder.resolve("three.m"), CASE);
    LspEditor editor = new LspEditor(logs.resolve("errors.txt"));
    Path copy;
    try {
      editor.initialize(LspEditor.MODERN, folder);
      TextDocumentIdentifier importer =
          editor.open(folder.resolve("grid.fldc").toUri().toString(), PEAK);
      Location target =
          await(editor.texts().definition(new DefinitionParams(importer, DEVICE))).getLeft().get(0);
      copy = Path.of(URI.create(target.getUri()));
      Position line = target.getRange().getStart();
      assertThat(Files.readAllLines(copy).get(line.getLine())).startsWith("line 1-3_30^10");
      assertThat(folder.toFile().list()).containsExactly("three.m");

      TextDocumentIdentifier view = editor.open(target.getUri(), Files.readString(copy));
      assertThat(hints(editor, view)).isEmpty();
      assertThat(editor.lenses(view).get(0).getTitle()).isEqualTo("Solve mff in peak of grid.fldc");
      await(editor.click(editor.lenses(view).get(0)));
      assertThat(hints(editor, importer))
          .hasSize(4)
          .contains("→ 30 MW · 100% · b = 5 (-50%) · congested");
      assertThat(hints(editor, view))
          .hasSize(6)
          .contains("→ 30 MW · 100% · b = 5 (-50%) · congested");
      assertThat(hover(editor, view, line))
          .startsWith("Line 1-3 in peak")
          .contains("Result: → 30 MW")
          .isEqualTo(hover(editor, importer, DEVICE));
      assertThatThrownBy(() -> await(editor.texts().rename(new RenameParams(view, line, "tie"))))
          .hasMessageContaining("read-only");

      editor.type(importer, new Range(new Position(2, 18), new Position(2, 19)), "3");
      assertThat(hints(editor, view)).isEmpty();
      assertThat(hover(editor, view, line)).doesNotContain("Result");
    } finally {
      assertThat(editor.quit()).isZero();
    }
    assertThat(copy.getParent()).doesNotExist();
  }

  private static List<String> hints(LspEditor editor, TextDocumentIdentifier file)
      throws Exception {
    Range all = new Range(new Position(0, 0), new Position(99, 0));
    return await(editor.texts().inlayHint(new InlayHintParams(file, all))).stream()
        .map(hint -> hint.getLabel().getLeft())
        .toList();
  }

  private static String hover(LspEditor editor, TextDocumentIdentifier file, Position at)
      throws Exception {
    return await(editor.texts().hover(new HoverParams(file, at)))
        .getContents()
        .getRight()
        .getValue();
  }
}
