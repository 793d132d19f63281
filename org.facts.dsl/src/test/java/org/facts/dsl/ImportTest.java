package org.facts.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.facts.dsl.internal.syntax.Limits;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Susceptance;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.ReadOptions;
import org.facts.solver.scenario.Scenario.Effect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportTest {
  private static final String GRID =
      "network grid base 100 generator g load l line gl scenario cut { remove gl } solve mf";

  @TempDir Path folder;

  /** A foreign format, in which every file holds the same network. */
  public static final class TwoBusReader implements NetworkReader {
    @Override
    public boolean accepts(Path file) {
      return file.toString().endsWith(".two");
    }

    @Override
    public Network read(Path file, Consumer<Diagnostic> notices) throws InvalidInputException {
      notices.accept(
          new Diagnostic(file.toString(), 1, 1, Diagnostic.Severity.INFO, "Read.", "notice"));
      return Network.builder()
          .bus("1", 5, 0)
          .bus("2", 0, 5)
          .line("1", "2", 3, Susceptance.fixed(1))
          .build();
    }
  }

  /** A format whose files each load another one, and have a warning. */
  public static final class WarningReader implements NetworkReader {
    private record Opened(Network network, List<Path> files, Object identity)
        implements NetworkFile {}

    @Override
    public boolean accepts(Path file) {
      return file.toString().endsWith(".warn");
    }

    @Override
    public Network read(Path file, Consumer<Diagnostic> notices) throws InvalidInputException {
      notices.accept(
          new Diagnostic(
              file.toString(), 4, 1, Diagnostic.Severity.WARNING, "Left out.", "left-out"));
      return new TwoBusReader().read(file, notice -> {});
    }

    @Override
    public NetworkFile open(Path file, ReadOptions options, Consumer<Diagnostic> notices)
        throws InvalidInputException {
      return new Opened(
          read(file, notices), List.of(file, file.resolveSibling("loaded")), new Object());
    }
  }

  @Test
  void buildsOnTheImportedNetworkAndScenarios() throws Exception {
    write("my grids/grid.fldc", GRID);
    FldcFile file =
        read("bus x line gx line gl\nimport \"my grids\\grid.fldc\"\nscenario worse extends cut { remove g-l#2 }")
            .requireValid();
    assertThat(file.network()).returns("grid", Network::name).returns(100.0, Network::base);
    assertThat(file.network().lines())
        .extracting(Line::name)
        .containsExactly("g-l", "g-x", "g-l#2");
    assertThat(file.scenario("worse").orElseThrow().changes()).hasSize(2);
    assertThat(file.solves()).isEmpty();
    assertThat(file.sourceMap().bus(0)).isEmpty();
    assertThat(file.sourceMap().bus(2).orElseThrow().of(file.text())).isEqualTo("bus x");
  }

  @Test
  void followsAChainToAForeignFile() throws Exception {
    Path foreign = write("case.two", "");
    Path middle = write("sub/middle.fldc", "import \"../case.two\"");
    FldcFile file = read("import \"sub/middle.fldc\" scenario s { remove 1-2 }").requireValid();
    assertThat(file.dependencies()).containsExactly(middle, foreign);
    assertThat(file.importedCase()).contains(foreign);
    assertThat(file.diagnostics()).extracting(Diagnostic::code).containsExactly("notice");
  }

  @Test
  void aWarningOfTheCaseIsAnIssueAtTheImportAndIsPrintedOnce() throws Exception {
    Path foreign = write("case.warn", "");
    write("middle.fldc", "import \"case.warn\"");
    FldcFile first = read("import \"middle.fldc\"");
    for (FldcFile file : List.of(first, first.reparse(first.text()))) {
      assertThat(file.issues())
          .containsExactly(
              new Issue(
                  IssueCode.IMPORT_WARNING,
                  new Span(7, 20),
                  "In case.warn, line 4: Left out.",
                  List.of()));
      assertThat(file.diagnostics()).extracting(Diagnostic::code).containsExactly("left-out");
    }
    assertThat(first.importedCase()).contains(foreign);
    assertThat(first.importedFldc().orElseThrow().openedCase())
        .isPresent()
        .isEqualTo(first.openedCase());
  }

  @Test
  void aFileThatTheCaseLoadsIsADependency() throws Exception {
    Path foreign = write("case.warn", "");
    FldcFile file = read("import \"case.warn\"");
    assertThat(file.dependencies()).containsExactly(foreign, folder.resolve("loaded"));
    assertThat(file.reparse(file.text()).openedCase()).isEqualTo(file.openedCase());
    write("loaded", "changed");
    assertThat(file.reparse(file.text()).openedCase()).isNotEqualTo(file.openedCase());
  }

  @Test
  void anImportsEncodingOverridesThatOfTheCaller() throws IOException {
    Files.writeString(folder.resolve("grid.fldc"), "bus Тула", Charset.forName("windows-1251"));
    Path main = write("main.fldc", "import \"grid.fldc\"");
    FldcFile file = FldcFile.read(main, ReadOptions.defaults().withEncoding("KOI8-R"));
    assertThat(file.network().buses().get(0).name()).isEqualTo("рСКЮ");
    assertThat(
            file.reparse(file.text() + " encoding \"windows-1251\"")
                .network()
                .buses()
                .get(0)
                .name())
        .isEqualTo("Тула");
    assertThat(file.reparse(file.text() + " encoding \"runes\"").issues())
        .singleElement()
        .returns(IssueCode.UNKNOWN_WORD, Issue::code)
        .returns(new Span(28, 35), Issue::span);
  }

  @Test
  void aGuessedEncodingIsAWarningOfTheFileAndOfItsImporter() throws IOException {
    Path grid =
        Files.writeString(
            folder.resolve("grid.fldc"),
            "generator Москва load Новгород line Москва-Новгород",
            Charset.forName("windows-1251"));
    assertThat(FldcFile.read(grid).diagnostics())
        .extracting(Diagnostic::code)
        .containsExactly("guessed-encoding");
    assertThat(read("import \"grid.fldc\"").issues())
        .extracting(Issue::code)
        .containsExactly(IssueCode.IMPORT_WARNING);
  }

  @Test
  void eachChangeOfAScenarioHasItsPlaceAndItsEffect() throws IOException {
    write("grid.fldc", GRID);
    FldcFile file =
        read(
            """
            import "grid.fldc" bus x line gx
            scenario last extends next { remove bus x  congestion load 0 }
            scenario next extends cut { close all }
            """);
    assertThat(file.sourceMap().changes(1))
        .map(place -> place.map(span -> span.of(file.text())).orElse("imported"))
        .containsExactly("imported", "close all", "remove bus x", "congestion load 0");
    assertThat(file.scenarios().get(1).effects(file.network()))
        .containsExactly(
            new Effect(List.of(0), List.of()),
            new Effect(List.of(0), List.of()),
            new Effect(List.of(1), List.of(2)),
            new Effect(List.of(), List.of(1)));
  }

  @Test
  void aMissingFileIsTheOnlyErrorAndStillADependency() throws IOException {
    FldcFile file = read("\nimport \"gone.fldc\" line a-b scenario s extends t { remove tie }");
    assertThat(file.diagnostics())
        .singleElement()
        .returns("missing-import", Diagnostic::code)
        .returns(2, Diagnostic::line)
        .returns(8, Diagnostic::column);
    assertThat(file.dependencies()).containsExactly(folder.resolve("gone.fldc"));
  }

  @Test
  void aCycleIsSpelledOut() throws IOException {
    write("other.fldc", "import \"./main.fldc\"");
    assertThat(read("import \"other.fldc\"").diagnostics())
        .singleElement()
        .asString()
        .contains(
            "main.fldc:1:8",
            "'main.fldc' imports 'other.fldc' imports 'main.fldc'",
            "[import-cycle]");
    assertThat(read("import \"main.fldc\"").issues())
        .extracting(Issue::code)
        .containsExactly(IssueCode.IMPORT_CYCLE);
  }

  @Test
  void anErrorIsLocatedInBothFiles() throws IOException {
    Path bad = write("bad.fldc", "bus a\nline a-x");
    assertThat(read("import \"bad.fldc\"").diagnostics())
        .satisfiesExactly(
            cause -> assertThat(cause.toString()).startsWith(bad + ":2:8"),
            effect -> assertThat(effect.code()).isEqualTo("bad-import"));
  }

  @Test
  void refusesWhatConflictsWithTheImport() throws IOException {
    write("grid.fldc", GRID);
    assertThat(
            read("import \"grid.fldc\" base 1 bus g scenario cut {} import \"grid.fldc\"").issues())
        .extracting(Issue::code)
        .containsExactly(
            IssueCode.BASE_MISMATCH,
            IssueCode.DUPLICATE_NAME,
            IssueCode.DUPLICATE_NAME,
            IssueCode.REPEATED);
  }

  @Test
  void addsItsOwnEquipmentToTheImported() throws IOException {
    write("grid.fldc", "generator g load l priority 2 line gl angle 5 link gl_7");
    Network network =
        read("import \"grid.fldc\" load h priority 3 link gl_8 line lh angle 6").network();
    assertThat(network.links()).map(Link::name).containsExactly("g-l#2", "g-l#3");
    assertThat(network.equipment().priorities()).isEqualTo(Map.of(1, 2.0, 2, 3.0));
    assertThat(network.equipment().angleLimits()).containsOnlyKeys(0, 1);
  }

  @Test
  void refusesAnUnknownModel() throws IOException {
    write("grid.two", "");
    assertThat(read("import \"grid.two\" model ful").issues())
        .flatExtracting(Issue::replacements)
        .containsExactly("full");
  }

  @Test
  void refusesAnUnknownFormat() throws IOException {
    write("grid.xlsx", "");
    assertThat(read("import \"grid.xlsx\"").issues())
        .extracting(Issue::code)
        .containsExactly(IssueCode.BAD_IMPORT);
  }

  @Test
  void refusesTooLongAChain() throws IOException {
    for (int i = 0; i <= Limits.IMPORT_DEPTH; i++) {
      write(i + ".fldc", "import \"" + (i + 1) + ".fldc\"");
    }
    assertThat(read("import \"0.fldc\"").diagnostics().get(0).code()).isEqualTo("limit-exceeded");
  }

  @Test
  void reparsingReadsTheImportAgainOnlyOnceItHasChanged() throws IOException {
    write("grid.fldc", GRID);
    FldcFile first = read("import \"grid.fldc\"");
    assertThat(first.reparse(first.text() + " solve mf").network().buses().get(0))
        .isSameAs(first.network().buses().get(0));
    write("grid.fldc", GRID + " bus x");
    assertThat(first.reparse(first.text()).network().buses()).hasSize(3);
  }

  @Test
  void anUnsavedTextTakesThePlaceOfTheFileUntilItIsClosed() throws IOException {
    Path grid = write("grid.fldc", GRID);
    write("middle.fldc", "import \"grid.fldc\"");
    Map<Path, String> open = new HashMap<>(Map.of(grid, GRID + " bus x"));
    String text = "import \"middle.fldc\"";
    FldcFile file =
        FldcFile.parse(
            folder.resolve("main.fldc"), text, path -> Optional.ofNullable(open.get(path)));
    assertThat(file.network().buses()).hasSize(3);
    assertThat(file.reparse(text).network().buses().get(0)).isSameAs(file.network().buses().get(0));
    open.put(grid, GRID + " bus x bus y");
    assertThat(file.reparse(text).network().buses()).hasSize(4);
    open.clear();
    assertThat(file.reparse(text).network().buses()).hasSize(2);
  }

  @Test
  void aFileThatCannotBeReadHasAnError() {
    assertThat(FldcFile.read(folder.resolve("gone.fldc")).hasErrors()).isTrue();
  }

  private FldcFile read(String text) throws IOException {
    return FldcFile.read(write("main.fldc", text));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
