package org.facts.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.facts.solver.io.Diagnostic.Severity;

/** Reads the texts of tests. */
final class Texts {
  static final String BUSES = "generator g\nbus b\nload l\n";

  /** Every construct of the language, in the standard layout. */
  static final String EVERYTHING =
      """
      // Comments as in Java.
      network harbour          // aligned
      base 100                 // comments

      generator g
      generator wind max 50
      load l max 30
      bus b
      bus 26 generation 370 demand 61.4
      bus "Łódź 400"

      /* The paper's
         notation. */
      line gl_3^1
      line gb_10^[0.5,2]
      line bl
      line gb_{10}^{[0.5,2]}
      line wind-26_inf^[-12,-8] nominal -9
      line 26-"Łódź 400"_250^12.5 shift -2.5 as tie open switchable
      line 26-l^2e-1_7
      line b-26_438^1/0.000826±30%
      line b-26^-12.5+-30%

      scenario calm {
        close all
      }
      scenario storm extends calm {
        congestion generation 2.375 load 2.75
        // The outer lines go first.
        remove tie, g-b#2
        remove bus wind
        remove 1 random seed 7
        facts 30% range 30% seed 1
        facts g-l reactance -70% to 20%
      }
      solve mff in storm limit 30 s gap 1% method model1-im
      solve mff switch 2 on tie, g-b#2 in calm
      place 2 range 30% on g-l, bl in calm, storm limit 5 s
      study damage storms in calm problem mpf {
        remove 0%, 5%, 2
        samples 3
      }
      """;

  private Texts() {}

  static FldcFile parse(String text) {
    return FldcFile.parse(Path.of("test.fldc"), text);
  }

  static FldcFile valid(String text) {
    FldcFile file = parse(text);
    assertThat(errors(file)).isEmpty();
    return file;
  }

  static List<Issue> errors(FldcFile file) {
    return file.issues().stream()
        .filter(issue -> issue.code().severity() == Severity.ERROR)
        .toList();
  }

  static Issue onlyError(String text) {
    List<Issue> errors = errors(parse(text));
    assertThat(errors).hasSize(1);
    return errors.get(0);
  }

  /** The text after the issue's first quick fix. */
  static String fixed(String text, Issue issue) {
    return text.substring(0, issue.span().start())
        + issue.replacements().get(0)
        + text.substring(issue.span().end());
  }
}
