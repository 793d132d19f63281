package org.facts.psse;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.facts.psse.Raw.Read;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.io.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The ways in which a file may be written, and the errors for those in which it may not. */
class TextTest {
  private final Raw raw;

  TextTest(@TempDir Path folder) {
    raw = new Raw(folder);
  }

  @Test
  void separatorsAndLineEndsChangeNothing() throws Exception {
    String text = Raw.sample(35);
    Network expected = raw.read(text).network();
    for (String variant :
        List.of(
            text.replace(", ", " "),
            text.replace(", ", "\t,\t"),
            text.replace(", ", ",\u00A0"),
            text.replace("\n", "\r\n"),
            text.replace("\n", "\r"),
            text.replace("\n", " / it's a note\n"),
            text.replace("DATA\n", "DATA\n\n/ a note\n@! a heading\n"),
            text.replace('\'', '"'),
            text.replace("0.05,", "5.0D-2,"),
            text.replace("Q\n", ""),
            text + "anything",
            "\uFEFF" + text)) {
      assertThat(raw.read(variant).network()).as(variant).isEqualTo(expected);
    }
  }

  @Test
  void namesKeepTheirLetters() throws Exception {
    String text = Raw.sample(33).replace("MILL'", "O'MÜHLE'");
    for (String encoding : List.of("windows-1252", "UTF-8", "UTF-16")) {
      assertThat(
              raw.read(text.getBytes(Charset.forName(encoding)), ReadOptions.defaults())
                  .file()
                  .busLabel(1))
          .contains("O'MÜHLE");
    }
    Charset polish = Charset.forName("windows-1250");
    assertThat(
            raw.read(
                    text.replace("O'MÜHLE", "ŁÓDŹ").getBytes(polish),
                    ReadOptions.defaults().withEncoding(polish))
                .file()
                .busLabel(1))
        .contains("ŁÓDŹ");
  }

  @Test
  void elementsKnowTheirLines() throws Exception {
    String text = Raw.sample(33);
    Read read = raw.read(text);
    assertThat(List.of(read.file().busPlace(1), read.file().linePlace(2), read.file().linkPlace(1)))
        .map(place -> text.substring(place.orElseThrow().start(), place.orElseThrow().end()))
        .containsExactly(
            "2, 'MILL', 230.0, 1, 4, 5, 6, 1.01, -2.5, 1.1, 0.9, 1.2, 0.8",
            "2, 3, 0, 'T1', 1, 1, 1, 0.0, 0.0, 2, 'MILL PST', 1, 6, 1.0",
            "'SOUND', 1, 0.5");
  }

  @Test
  void aFileIsKnownByItsContent(@TempDir Path folder) throws Exception {
    for (int revision : List.of(29, 33, 36)) {
      assertThat(
              NetworkReaders.detect(
                  Files.writeString(folder.resolve("grid.txt"), Raw.sample(revision))))
          .containsInstanceOf(RawReader.class);
    }
    for (String other :
        List.of("", "// 0, 100\nbus a", "/*\n0, 100, 33\n*/ bus a", "0", "1,2,name\n")) {
      assertThat(NetworkReaders.detect(Files.writeString(folder.resolve("other.txt"), other)))
          .as(other)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      100.0, 33      | 100.0, 28      | 1  | 11 | unsupported-revision | revision 28
      100.0, 33      | 100.0, 37      | 1  | 11 | unsupported-revision | revision 37
      100.0, 33      | 100.0, 30      | 9  | 1  | wrong-revision       | no fixed shunt data
      100.0, 33      | 0, 33          | 1  | 4  | bad-value            | SBASE must be above 0
      0, 100.0, 33   | 0; 100.0; 33   | 1  | 1  | not-a-case           | commas or blanks
      150.0          | 15O.0          | 8  | 18 | not-a-number         | PL must be a number, but is '15O.0'
      150.0          | NaN            | 8  | 18 | not-a-number         | PL
      150.0          | 1e999          | 8  | 18 | not-a-number         | PL
      3, '1', 1, 4   | 7, '1', 1, 4   | 8  | 1  | unknown-bus          | no bus 7
      3, '1', 1, 4   | 3, '1', 2, 4   | 8  | 9  | bad-value            | STATUS must be 0 or 1
      2, 'MILL',     | 1, 'MILL',     | 5  | 1  | duplicate-bus        | Bus 1
      2, 'MILL',     | 2, 'MILL,      | 5  | 4  | syntax               | closing quote
      '1', 0.01, 0.1 | '1', 0.01,     | 14 | 17 | missing-field        | X is missing
      'T1', 1        | 'T1', 4        | 17 | 16 | bad-value            | CW must be a whole number from 1 to 3
      1.25           | 0              | 19 | 1  | bad-value            | WINDV must be above 0
      0.0, 0.05, 100 | / gone         | 17 | 1  | missing-field        | lacks one of its lines
      """)
  void aFaultIsNamedWhereItStands(
      String right, String wrong, int line, int column, String code, String words)
      throws Exception {
    Diagnostic error = raw.error(Raw.sample(33).replace(right, wrong));
    assertThat(List.of(error.line(), error.column(), error.code()))
        .containsExactly(line, column, code);
    assertThat(error.message()).contains(words);
  }

  @Test
  void aCutAnywhereInTheEquipmentIsNoticed() throws Exception {
    String text = Raw.sample(35);
    for (int end = text.indexOf("Three");
        end < text.indexOf("0 / END OF SWITCHED SHUNT");
        end += 7) {
      assertThat(raw.error(text.substring(0, end)).code())
          .as(text.substring(0, end))
          .isEqualTo("truncated-file");
    }
  }

  @Test
  void aFileNeedsABus() {
    assertThat(raw.error(" \n").code()).isEqualTo("empty-file");
    assertThat(raw.error("0, 100, 33\n\n\nQ").code()).isEqualTo("no-buses");
  }

  @Test
  void endlessDataAreRefused() {
    assertThat(raw.error("0, 100, 33\n\n\n" + "1\n".repeat(Limits.LINES + 1)).code())
        .isEqualTo("limit-exceeded");
  }
}
