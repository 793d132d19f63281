package org.facts.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "  =1", "\u200b=1", "\uFF1D1", "'a"})
  void aFormulaIsGuardedReversibly(String name) {
    assertThat(Csv.text(name)).isEqualTo("'" + name);
  }

  @Test
  void separatorsQuotesAndLineBreaksAreQuoted() {
    assertThat(Csv.text("a,\"b\"\nc")).isEqualTo("\"a,\"\"b\"\"\nc\"");
    assertThat(Csv.text("a;=1")).isEqualTo("\"a;=1\"");
    assertThat(Csv.text("\t=1")).isEqualTo("\"'\t=1\"");
  }

  @Test
  void ordinaryCellsStayAsTheyAre() {
    List<String> cells =
        List.of(
            Csv.text("Łódź 400-26"),
            Csv.number(-0.1),
            Csv.number(OptionalDouble.empty()),
            Csv.number(Double.POSITIVE_INFINITY));
    assertThat(Csv.row(cells)).isEqualTo("Łódź 400-26,-0.1,,inf\n");
  }
}
