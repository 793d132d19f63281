package org.facts.powsybl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.facts.solver.Bus;
import org.facts.solver.Shifter;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.NetworkFile.Place;
import org.facts.solver.io.NetworkReaders;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** UCTE-DEF, RAWX and IEEE CDF, each in a file without an extension. */
class TextFormatsTest {
  private static final String UCTE =
      """
      ##C 2007.05.01
      ##N
      ##ZDE
      DNORD 11 Lübeck       0 2 400.00 0.00000 0.00000 -300.00 0.00000 0.00000 -800.00 200.000 -200.00
      DSUED 11 Süd          0 0        0.00000 0.00000 0.00000 0.00000
      DSUED 12 Stadt        0 0        300.000 50.0000 0.00000 0.00000
      ##L
      DNORD 11 DSUED 11 1 0 1.0000 32.000 0.000000   1000
      DNORD 11 DSUED 11 A 8 1.0000 32.000 0.000000   9999
      ##T
      DSUED 11 DSUED 12 1 0 400.0 400.0 1000. 0.0000 16.000 0.000000 0.0      2000
      ##R
      DSUED 11 DSUED 12 1                    1.000 90.00 10 0         SYMM
      """;

  private static final String RAWX =
      """
      {"network": {
        "caseid": {"fields": ["ic", "sbase", "rev"], "data": [0, 100, 35]},
        "bus": {"fields": ["ibus", "name", "baskv", "ide", "nvhi", "nvlo"],
          "data": [[9, "Nord", 230, 3, 1.05, 0.95], [10, "Süd", 230, 1, 1.1, 0.9], [11, "Stadt", 230, 1, 1.1, 0.9]]},
        "load": {"fields": ["ibus", "loadid", "pl", "ql"], "data": [[11, "1", 80, 10]]},
        "generator": {"fields": ["ibus", "machid", "pg", "mbase", "pt"], "data": [[9, "1", 80, 150, 9999]]},
        "acline": {"fields": ["ibus", "jbus", "ckt", "rpu", "xpu", "rate1", "rate2"],
          "data": [[9, 10, "1", 0.01, 0.1, 100, 120], [9, 10, "B", 0.01, 0.1, 9999, 0]]},
        "sysswd": {"fields": ["ibus", "jbus", "ckt", "xpu", "rate1", "stat"], "data": [[10, 11, "1", 0.0001, 90, 1]]},
        "facts": {"fields": ["name", "ibus", "jbus", "mode"], "data": [["TCSC", 9, 11, 3]]},
        "indmach": {"fields": ["ibus"], "data": [[10]]}
      }}
      """;

  private static final String CDF =
      """
       01/01/24 FLDC                 100.0  2024 W Two buses
      BUS DATA FOLLOWS                             2 ITEMS
         1 North         1  1  3 1.000    0.0      0.0      0.0     90.0     0.0   230.0  1.000     0.0     0.0   0.0    0.0        0
         2 South         1  1  0 1.000    0.0     90.0     10.0      0.0     0.0   230.0  0.0       0.0     0.0   0.0    0.0        0
      -999
      BRANCH DATA FOLLOWS                          2 ITEMS
         1    2  1  1 1 0  0.01000   0.10000     0.0000    60    75     0    0 0  0.0       0.0 0.0    0.0     0.0    0.0   0.0
         1    2  1  1 2 4  0.00000   0.20000     0.0000    50     0     0    0 0  1.0       3.0 -15.0  15.0    0.0    0.0   0.0
      -999
      END OF DATA
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "windows-1252", "UTF-16"})
  void ucteKeepsItsCodesAndColumnsInAnyEncoding(String encoding) throws Exception {
    String text = UCTE.replace("\n", "\r\n");
    Read read = Read.of(Files.writeString(folder.resolve("grid"), text, Charset.forName(encoding)));
    assertThat(read.network().buses())
        .containsExactly(
            new Bus("DNORD 11", 800, 0), new Bus("DSUED 11", 0, 0), new Bus("DSUED 12", 0, 300));
    assertThat(read.file().busLabel(0)).contains("Lübeck");
    assertThat(read.lines())
        .containsExactly("DNORD 11-DSUED 11", "DNORD 11-DSUED 11#A", "DSUED 12-DSUED 11");
    assertThat(read.line("DNORD 11-DSUED 11").capacity()).isCloseTo(658.18, within(0.01));
    assertThat(read.line("DNORD 11-DSUED 11#A").open()).isTrue();
    assertThat(read.network().shifter(2).orElseThrow().max()).isCloseTo(5.72, within(0.01));
    Place place = read.file().linePlace(1).orElseThrow();
    assertThat(text.substring(place.start(), place.end())).startsWith("DNORD 11 DSUED 11 A");
  }

  @Test
  void ucteErrorsHaveTheirLines() throws Exception {
    assertThat(
            errors(
                UCTE.replace("2007.05.01", "2019.01.01"),
                UCTE.replace("300.000", "300,000"),
                UCTE.replace("DSUED 11 A", "DWEST 11 A"),
                UCTE.replace("DSUED 11", "DSUED 21"),
                UCTE.substring(0, UCTE.indexOf("32.000")),
                UCTE.substring(0, UCTE.indexOf("##L")),
                "##C 2007.05.01\n##N\n"))
        .extracting(Diagnostic::code, Diagnostic::line)
        .containsExactly(
            tuple("unsupported-revision", 1),
            tuple("invalid-grid", 6),
            tuple("unknown-bus", 9),
            tuple("invalid-grid", 8),
            tuple("truncated-file", 8),
            tuple("truncated-file", 6),
            tuple("no-buses", 1));
  }

  @Test
  void aUcteRecordThatWouldReplaceAnotherOrRegulateNothingIsAnError() throws Exception {
    String regulation = UCTE.substring(UCTE.indexOf("##R") + 4);
    assertThat(
            errors(
                UCTE.replace("DSUED 12 Stadt", "DSUED 11 Stadt"),
                UCTE.replace("DSUED 11 A", "DSUED 11 1"),
                UCTE + regulation,
                UCTE.replace(regulation, regulation.replace("12 1", "12 2"))))
        .extracting(Diagnostic::code, Diagnostic::line)
        .containsExactly(
            tuple("duplicate-name", 6),
            tuple("duplicate-name", 9),
            tuple("duplicate-name", 14),
            tuple("invalid-grid", 13));
  }

  @Test
  void aUcteRegulationWithoutItsPresentStepIsNamedAsLeftOut() throws Exception {
    assertThat(Read.of(write(UCTE)).said("left-out")).isEmpty();
    Read read = Read.of(write(UCTE.replace("10 0         SYMM", "10           SYMM")));
    assertThat(read.network().shifter(2)).isEmpty();
    assertThat(read.said("left-out")).contains("Regulations", "DSUED 11 DSUED 12 1");
  }

  @Test
  void rawxHasNumbersCircuitsSwitchesAndRatings() throws Exception {
    Read read = Read.of(write(RAWX));
    assertThat(read.network().buses())
        .containsExactly(new Bus("9", 150, 0), new Bus("10", 0, 0), new Bus("11", 0, 80));
    assertThat(read.file().busLabel(1)).contains("Süd");
    assertThat(read.lines()).containsExactly("9-10", "9-10#B", "10-11");
    assertThat(read.network().lines())
        .extracting(line -> line.capacity())
        .containsExactly(100.0, Double.POSITIVE_INFINITY, 90.0);
    assertThat(read.network().emergencyCapacity(0)).isEqualTo(120);
    assertThat(read.file().ac().orElseThrow().of(read.bus("9")).band().max())
        .isCloseTo(1.05, within(1e-9));
    assertThat(read.said("left-out")).contains("Induction machines", "Series FACTS", "TCSC");
  }

  @Test
  void aRawxLineWithoutStatusOrCircuitIsClosedAndTheFirst() throws Exception {
    Read read = Read.of(write(RAWX.replace("[9, 10, \"1\"", "[9, 10, null")));
    assertThat(read.line("9-10").open()).isFalse();
  }

  @Test
  void aRawxLineWithAMeteredEndIsKept() throws Exception {
    Read read = Read.of(write(RAWX.replace("[9, 10, \"B\"", "[9, -10, \"B\"")));
    assertThat(read.lines()).contains("9-10#B");
  }

  @Test
  void aNegativeYqInRawxDrawsReactivePower() throws Exception {
    String text = RAWX.replace("\"ql\"]", "\"ql\", \"yq\"]").replace("80, 10]", "80, 10, -5]");
    Read read = Read.of(write(text));
    assertThat(read.file().ac().orElseThrow().of(read.bus("11")).load().reactive()).isEqualTo(15);
  }

  @Test
  void aRawxLinkHasTheLesserRatingOfItsConvertersOrElseItsSchedule() throws Exception {
    String link =
        """
        "vscdc": {"fields": ["name", "mdc", "rdc", "ibus1", "type1", "dcset1", "smax1",
            "ibus2", "type2", "dcset2", "smax2"],
          "data": [["cable", 1, 1, 9, 2, -50, %d, 11, 1, 300, %d]]},
        "facts":""";
    Read rated = Read.of(write(RAWX.replace("\"facts\":", link.formatted(200, 70))));
    assertThat(rated.network().links().get(0).max()).isEqualTo(70);
    assertThat(rated.said("scheduled-link")).isEmpty();
    Read unrated = Read.of(write(RAWX.replace("\"facts\":", link.formatted(0, 0))));
    assertThat(unrated.network().links().get(0).max()).isEqualTo(50);
    assertThat(unrated.said("scheduled-link")).contains("cable");
  }

  @ParameterizedTest
  @ValueSource(ints = {50, -50})
  void aRawxLinkFlowsTowardsTheSecondConverterIfThatFeedsItsBus(int fed) throws Exception {
    String link =
        """
        "vscdc": {"fields": ["name", "mdc", "rdc", "ibus1", "type1", "dcset1", "ibus2", "type2", "dcset2"],
          "data": [["cable", 1, 1, 9, 1, 300, 11, 2, %d]]},
        "facts":""";
    Read read = Read.of(write(RAWX.replace("\"facts\":", link.formatted(fed))));
    assertThat(read.file().ac().orElseThrow().ofLink("cable").flow()).isEqualTo(fed);
  }

  @Test
  void aRawxLineToBusZeroIsAnError() throws Exception {
    assertThat(Read.error(write(RAWX.replace("[9, 10, \"B\"", "[9, 0, \"B\""))).message())
        .contains("acline", "bus 0");
  }

  @Test
  void theDefaultBaseOfAMachineInRawxIsNoRating() throws Exception {
    Read read = Read.of(write(RAWX.replace("150, 9999]", "100, 9999]")));
    assertThat(read.bus("9").generation()).isEqualTo(80);
  }

  @Test
  void rawxErrorsNameTheirCauses() throws Exception {
    assertThat(
            errors(
                RAWX.replace("100, 35", "100, 36"),
                RAWX.replace("[11, \"1\"", "[12, \"1\""),
                RAWX.replace("80, 10]", "80; 10]"),
                RAWX.replace("80, 10]", "\"much\", 10]"),
                RAWX.substring(0, RAWX.indexOf("\"machid\"")),
                RAWX.replace("[0, 100, 35]", "[".repeat(100_000))))
        .extracting(Diagnostic::code, Diagnostic::line)
        .containsExactly(
            tuple("unsupported-revision", 1),
            tuple("unknown-bus", 1),
            tuple("bad-json", 5),
            tuple("invalid-grid", 1),
            tuple("truncated-file", 6),
            tuple("bad-json", 1));
    String limits =
        RAWX.replace("\"pt\"]", "\"pt\", \"qt\", \"qb\"]")
            .replace("150, 9999]", "150, 9999, -5, 5]");
    assertThat(Read.error(write(limits)).message()).contains("Generator", "Qm");
  }

  @Test
  void cdfHasItsRatingsAndShifters() throws Exception {
    Read read = Read.of(write(CDF));
    assertThat(read.network().buses()).containsExactly(new Bus("1", 90, 0), new Bus("2", 0, 90));
    assertThat(read.line("1-2").capacity()).isEqualTo(60);
    assertThat(read.network().emergencyCapacity(0)).isEqualTo(75);
    assertThat(read.line("1-2#2").shift()).isEqualTo(3);
    assertThat(read.network().shifter(1)).contains(new Shifter(-15, 15));
    assertThat(read.said("placeholder-limit")).contains("bus 1");
  }

  @Test
  void cdfErrorsHaveTheirLines() throws Exception {
    assertThat(
            errors(
                CDF.replace("100.0", "  0.0"),
                CDF.replace("10.0", "ten "),
                CDF.replace("2  1  1 2 4", "3  1  1 2 4"),
                CDF.substring(0, CDF.lastIndexOf("-999"))))
        .extracting(Diagnostic::code, Diagnostic::line)
        .containsExactly(
            tuple("bad-value", 1),
            tuple("invalid-grid", 4),
            tuple("unknown-bus", 8),
            tuple("truncated-file", 8));
  }

  @Test
  void aModelThatQuotesAGridFileIsNone() throws Exception {
    for (String quoted : List.of(UCTE, RAWX, CDF, XiidmTest.GRID)) {
      assertThat(NetworkReaders.detect(write("/*\n" + quoted + "*/\nline a-b_1^1\n"))).isEmpty();
    }
  }

  private List<Diagnostic> errors(String... texts) throws IOException {
    List<Diagnostic> errors = new ArrayList<>();
    for (String text : texts) {
      errors.add(Read.error(write(text)));
    }
    return errors;
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("grid"), text);
  }
}
