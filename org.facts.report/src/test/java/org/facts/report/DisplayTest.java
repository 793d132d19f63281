package org.facts.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.facts.solver.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "5|5",
        "-0.0|0",
        "0.333333|0.3333",
        "61.4|61.4",
        "999.999|1,000",
        "-41919.254|-41,919.25",
        "1.5e-7|1.5e-7",
        "1e300|1e300",
        "Infinity|∞",
        "NaN|–"
      })
  void numbersAreShort(double value, String text) {
    assertThat(Display.number(value)).isEqualTo(text);
  }

  @Test
  void onlyAVisibleChangeHasASign() {
    assertThat(Display.signedPercent(0.02774)).isEqualTo("+2.77%");
    assertThat(Display.signedPercent(-0.5)).isEqualTo("-50%");
    assertThat(Display.signedPercent(-1e-9)).isEqualTo("0%");
  }

  @Test
  void hiddenCharactersAreSpelledOut() {
    assertThat(Display.name("Łódź\n\u202e⚡\ud800")).isEqualTo("Łódź\\u000a\\u202e⚡\\ud800");
  }

  @Test
  void noReportDependsOnTheLocale() {
    List<Result> results = Examples.solve(Examples.lattice(6), Problem.MPF, Problem.IM);
    Locale before = Locale.getDefault();
    String plain = everything(results);
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG-u-nu-arab")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(everything(results)).isEqualTo(plain);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  private static String everything(List<Result> results) {
    return JsonReport.of(results)
        + CsvReport.lines(results)
        + CsvReport.bottlenecks(results)
        + HtmlReport.of("", results)
        + SvgReport.of(results.get(0).solution());
  }
}
