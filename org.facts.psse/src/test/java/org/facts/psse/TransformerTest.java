package org.facts.psse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.facts.psse.Raw.Read;
import org.facts.solver.Line;
import org.facts.solver.Shifter;
import org.facts.solver.ac.Admittance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Winding, impedance and magnetising codes, three windings, and correction tables. */
class TransformerTest {
  private final Raw raw;

  TransformerTest(@TempDir Path folder) {
    raw = new Raw(folder);
  }

  private Read transformer(String first, String... more) throws Exception {
    return raw.read(33, Section.TRANSFORMER, first + "\n" + String.join("\n", more));
  }

  private static double reactance(Read read, String name) throws Exception {
    Line line = read.line(name);
    return 1 / (line.susceptance().nominal() * read.ac().of(line).tap());
  }

  /** Windings of 241.5 and 92 kV, on buses of 230 and 115 kV. */
  @ParameterizedTest
  @CsvSource({
    "1, 1.05, 0, 0.8, 0",
    "2, 241.5, 0, 92, 0",
    "3, 1.15, 210, 0.92, 100",
    "3, 1.05, 0, 0.8, 0"
  })
  void windingCodes(int code, String one, String nominalOne, String two, String nominalTwo)
      throws Exception {
    Read read =
        transformer(
            "1,2,0,'1'," + code,
            "0.01,0.1",
            one + "," + nominalOne + ",30",
            two + "," + nominalTwo);
    assertThat(read.line("1-2").susceptance().nominal())
        .isCloseTo(1 / (0.1 * 1.05 * 0.8), within(1e-12));
    assertThat(read.line("1-2").shift()).isEqualTo(30);
    assertThat(read.ac().of(read.line("1-2")).tap()).isCloseTo(1.05 / 0.8, within(1e-12));
    assertThat(read.ac().of(read.line("1-2")).resistance()).isCloseTo(0.01 * 0.64, within(1e-12));
  }

  /** 0.03 + j0.04 on 50 MVA, which loses 1.5 MW at full load. */
  @ParameterizedTest
  @CsvSource({"1, 0.06, 0.08", "2, 0.03, 0.04", "3, 1.5e6, 0.05"})
  void impedanceCodes(int code, String r, String x) throws Exception {
    Read read = transformer("1,2,0,'1',1," + code, r + "," + x + ",50", "1", "1");
    assertThat(reactance(read, "1-2")).isCloseTo(0.08, within(1e-12));
    assertThat(read.ac().of(read.line("1-2")).resistance()).isCloseTo(0.06, within(1e-12));
  }

  /** 75 kW and 0.25% of 50 MVA, at half of the bus's base voltage. */
  @ParameterizedTest
  @CsvSource({"1, 0.003, -0.004", "2, 75000, 0.0025"})
  void magnetisingCodes(int code, String one, String two) throws Exception {
    Read read =
        transformer("1,2,0,'1',1,1," + code + "," + one + "," + two, "0,0.1,50", "1.1,115", "1");
    Admittance behindTap = read.ac().of(read.line("1-2")).fromShunt();
    assertThat(behindTap.conductance()).isCloseTo(0.003 * 1.21, within(1e-12));
    assertThat(behindTap.susceptance()).isCloseTo(-0.004 * 1.21, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "0, true, true, true",
    "1, false, false, false",
    "2, false, true, false",
    "3, false, false, true",
    "4, true, false, false"
  })
  void threeWindingsMeetAtAStar(int status, boolean one, boolean two, boolean three)
      throws Exception {
    Read read =
        transformer(
            "1,2,3,'A',1,2,1,0,0,2,''," + status,
            "0,0.1,100,0,0.15,50,0,0.05,25",
            "1,0,0,100",
            "1.1,0,0,60",
            "1,0,30,40");
    assertThat(read.network().lines())
        .extracting(Line::name, Line::from, Line::to, Line::capacity, Line::shift, Line::open)
        .containsExactly(
            tuple("1-2-3#A/1", 0, 3, 100.0, 0.0, one),
            tuple("1-2-3#A/2", 1, 3, 60.0, 0.0, two),
            tuple("1-2-3#A/3", 2, 3, 40.0, 30.0, three));
    assertThat(read.line("1-2-3#A/1").susceptance().nominal()).isInfinite();
    assertThat(reactance(read, "1-2-3#A/2")).isCloseTo(0.1, within(1e-12));
    assertThat(reactance(read, "1-2-3#A/3")).isCloseTo(0.2, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(ints = {3, -3, 5})
  void aShiftersRangeHoldsItsStoredAngle(int control) throws Exception {
    Read read = transformer("1,2", "0,0.1", "1,0,12,0,0,0," + control + ",0,10,-10", "1");
    assertThat(read.network().shifter(0)).contains(new Shifter(-10, 12));
  }

  @ParameterizedTest
  @CsvSource({"0.8, 1, 0.2", "0.95, 1, 0.15", "1.3, 1, 0.1", "0.95, 2, 0.1"})
  void aTableCorrectsByRatio(String ratio, int table, double expected) throws Exception {
    String record = "1,2\n0,0.1\n" + ratio + ",0,0,0,0,0,1,0,1.1,0.9,1.1,0.9,33," + table + "\n1";
    Read read =
        raw.read(
            Raw.text(
                33,
                Map.of(
                    Section.TRANSFORMER,
                    record,
                    Section.IMPEDANCE_CORRECTION,
                    "1, 0.9,2, 1.0,1, 0,0")));
    assertThat(reactance(read, "1-2")).isCloseTo(expected, within(1e-12));
    assertThat(read.codes()).contains(table == 1 ? "impedance-correction" : "missing-table");
  }

  @ParameterizedTest
  @CsvSource({"0, 0.3, 0.1", "1, 0.3, 0.3"})
  void aLongTableCorrectsALegOrAPair(int code, double first, double second) throws Exception {
    String table = "1, -6,1,0, -5,1,0, -4,1,0, -3,1,0, -2,1,0, -1,1,0\n0,3,0, 0,0,0";
    String record =
        "1,2,3" + ",".repeat(19) + code + "\n0,0.2,,0,0.2,,0,0.2\n1" + ",".repeat(23) + "1\n1\n1";
    Read read =
        raw.read(
            Raw.text(35, Map.of(Section.TRANSFORMER, record, Section.IMPEDANCE_CORRECTION, table)));
    assertThat(reactance(read, "1-2-3/1")).isCloseTo(first, within(1e-12));
    assertThat(reactance(read, "1-2-3/2")).isCloseTo(second, within(1e-12));
  }
}
