package org.facts.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormatterTest {
  @Test
  void leavesTheStandardLayoutAlone() {
    assertThat(Syntax.format(Texts.EVERYTHING)).isEqualTo(Texts.EVERYTHING);
  }

  @Test
  void laysOutStatementsAndClauses() {
    String untidy =
        """

          GENERATOR   g\tMax  INF   bus Load



        line g – Load _ { 3 } ^ [ − 2 , -1 ]
            shift - 2
        scenario s{remove g-Load # 1 ,tie facts 30 % range 5 %}Solve MFF limit 3 S""";
    assertThat(Syntax.format(untidy))
        .isEqualTo(
            """
            generator g max inf
            bus Load

            line g-Load_{3}^[-2,-1] shift -2
            scenario s {
              remove g-Load#1, tie
              facts 30% range 5%
            }
            solve mff limit 3 s
            """);
  }

  @Test
  void keepsEveryCommentInItsPlace() {
    String untidy =
        """
        bus   a      // aligned
        bus b/* inline */demand 2//tight
        bus c // why
        demand 3
        scenario s { // first
        close all
              // last
        }
           // end""";
    assertThat(Syntax.format(untidy))
        .isEqualTo(
            """
            bus a        // aligned
            bus b /* inline */ demand 2 //tight
            bus c // why
                demand 3
            scenario s { // first
              close all
              // last
            }
            // end
            """);
  }

  @Test
  void leavesABrokenStatementAsItIs() {
    assertThat(Syntax.format("bus  a\nline  a-b ^[0,5,2]\nbus  b"))
        .isEqualTo("bus a\nline  a-b ^[0,5,2]\nbus b\n");
  }

  @Test
  void doesNotTurnADecimalCommaIntoAList() {
    assertThat(Syntax.format("study congestion c {load 1,5,2.5}")).contains("load 1,5, 2.5");
  }

  @Test
  void keepsWindowsLineEnds() {
    assertThat(Syntax.format("bus a bus b\r\n\r\n\r\nbus c"))
        .isEqualTo("bus a\r\nbus b\r\n\r\nbus c\r\n");
  }
}
