package org.facts.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.dsl.Texts.valid;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditorSupportTest {
  @Test
  void mapsTheNetworkToItsText() {
    String text = "line gl // direct\r\ngenerator g\rload l max 3\nsolve mf";
    FldcFile file = valid(text);
    SourceMap map = file.sourceMap();
    assertThat(map.statements())
        .map(span -> span.of(text))
        .containsExactly("line gl", "generator g", "load l max 3", "solve mf");
    assertThat(map.line(0)).contains(map.statements().get(0));
    assertThat(map.bus(1)).contains(map.statements().get(2));
    assertThat(file.solves().get(0).span()).isEqualTo(map.statements().get(3));
    assertThat(map.lineNumber(text.indexOf("max"))).isEqualTo(3);
    assertThat(map.lineStart(3)).isEqualTo(text.indexOf("load"));
  }

  @Test
  void listsEveryOccurrenceOfAName() {
    String text =
        "bus a bus bc line abc as t line bc-a scenario s { remove t, bc-a } solve mf in s";
    assertThat(valid(text).sourceMap().occurrences())
        .map(use -> use.kind() + " " + use.index() + " " + use.role() + " " + use.span().of(text))
        .containsExactlyInAnyOrder(
            "BUS 0 DECLARATION a",
            "BUS 1 DECLARATION bc",
            "BUS 0 SHORT_FORM a",
            "BUS 1 SHORT_FORM bc",
            "LINE 0 DECLARATION t",
            "BUS 1 REFERENCE bc",
            "BUS 0 REFERENCE a",
            "LINE 1 DECLARATION bc-a",
            "SCENARIO 0 DECLARATION s",
            "LINE 0 REFERENCE t",
            "BUS 1 REFERENCE bc",
            "BUS 0 REFERENCE a",
            "LINE 1 REFERENCE bc-a",
            "SCENARIO 0 REFERENCE s");
  }

  @Test
  void coloursAWordByItsUse() {
    String text = "line as_inf as 7 // note\nsolve mff";
    assertThat(Syntax.lexemes(text))
        .map(lexeme -> lexeme.span().of(text) + " " + lexeme.kind())
        .containsExactly(
            "line KEYWORD",
            "as NAME",
            "_ PUNCTUATION",
            "inf NUMBER",
            "as KEYWORD",
            "7 NAME",
            "// note COMMENT",
            "solve KEYWORD",
            "mff KEYWORD");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          'bus a '                    | false | demand generation priority
          'line a-'                   | true  |
          'load l max '               | false |
          'scenario s {\\n '          | false | close congestion facts priority remove
          'scenario s { remove '      | true  |
          'solve mff '                | false | ac gap in limit method moves secure switch
          'bus a\\n'                  | false | base bus generator import line link load network place repair scenario solve study
          """)
  void knowsWhatMayFollow(String written, boolean name, String keywords) {
    String text = written.translateEscapes();
    Syntax.Expectation expected = Syntax.expectedAt(text + "rest", text.length());
    assertThat(expected.name()).isEqualTo(name);
    assertThat(expected.keywords())
        .isEqualTo(keywords == null ? List.of() : List.of(keywords.split(" ")));
  }

  @Test
  void theManualListsEveryIssueCodeWithItsSeverity() throws IOException {
    String manual = Files.readString(Prerequisites.root().resolve("docs/language.md"));
    for (IssueCode code : IssueCode.values()) {
      String severity = code.severity().name().toLowerCase(Locale.ROOT);
      assertThat(manual).contains("| `" + code.id() + "` | " + severity + " |");
    }
  }
}
