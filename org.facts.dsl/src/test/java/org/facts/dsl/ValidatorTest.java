package org.facts.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.facts.dsl.Texts.BUSES;
import static org.facts.dsl.Texts.onlyError;
import static org.facts.dsl.Texts.parse;
import static org.facts.dsl.Texts.valid;

import java.util.List;
import org.facts.solver.io.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValidatorTest {
  private static final String GRID = BUSES + "bus harbour\nline gl as tie\nline g-b\n";

  /** Each row has one mistake: its code, the text that is marked, and the quick fixes. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          line g-harbor               | unknown-bus           | harbor    | harbour
          line G-l                    | unknown-bus           | G         | g
          line g-nowhere              | unknown-bus           | nowhere   |
          line gharbor_3              | unknown-bus           | harbor    | harbour
          line xy                     | unknown-bus           | xy        |
          load g                      | duplicate-name        | g         |
          bus "b"                     | duplicate-name        | "b"       |
          line bl as tie              | duplicate-name        | tie       |
          line bl as "g-b"            | duplicate-name        | "g-b"     |
          line g-g                    | self-loop             | g-g       |
          line bb_2                   | self-loop             | bb        |
          line gl^[2,1]               | reversed-range        | [2,1]     | [1,2]
          line gl^[-1,2]              | range-across-zero     | [-1,2]    | [0,2] & [-1,0]
          line gl_-3                  | negative-capacity     | -3        | 3
          load x max -inf             | negative-limit        | -inf      | inf
          bus x generation -2         | negative-limit        | -2        | 2
          line gl^[1,2] nominal 3     | nominal-outside-range | 3         | 2
          line gl^2 nominal 1         | nominal-outside-range | 1         | 2
          bus gb bus bl line gbl      | ambiguous-pair        | gbl       | g-bl & gb-l
          load x max 2,5              | decimal-comma         | 2,5       | 2.5
          load x max 1,000            | decimal-comma         | 1,000     | 1.000 & 1000
          load x max 1.234,5          | decimal-comma         | 1.234,5   | 1234.5
          line gl_{2,5}^1             | decimal-comma         | 2,5       | 2.5
          line gl^0,5                 | decimal-comma         | 0,5       | 0.5
          line gl^[0,5,2]             | decimal-comma         | [0,5,2]   | [0,5.2] & [0.5,2]
          line gl^[0,5, 2]            | decimal-comma         | [0,5, 2]  | [0.5,2]
          line gl^[0,5;2,5]           | decimal-comma         | [0,5;2,5] | [0.5,2.5]
          line gl^[0,5,2,5]           | decimal-comma         | [0,5,2,5] | [0.5,2.5]
          scenario s { remove 2,5% }  | decimal-comma         | 2,5       | 2.5
          study congestion c {load 1,5}| decimal-comma        | 1,5       | 1.5 & 1, 5
          line gl_1e999               | bad-number            | 1e999     |
          line gl^1e-999              | bad-number            | 1e-999    |
          load x max 50MW             | bad-number            | 50MW      | 50
          load x max 1.2.3            | bad-number            | 1.2.3     |
          load x max 1d               | bad-number            | 1d        |
          base 0                      | bad-value             | 0         |
          base inf                    | bad-value             | inf       |
          line gl shift inf           | bad-value             | inf       |
          base 1 base 2               | repeated              | base 2    | ``
          network a network b         | repeated              | network b | ``
          line gl_1_2                 | repeated              | 2         |
          bus x demand 1 demand 2     | repeated              | 2         |
          bus 4a                      | bad-name              | 4a        | "4a"
          bus north_1                 | bad-name              | north_1   | "north_1"
          bus a×b                     | bad-name              | a×b       | "a×b"
          bus ""                      | bad-name              | ""        |
          bus "x                      | unclosed-quote        | "x        |
          bus "x\\"                   | unclosed-quote        | "x\\"     |
          /* note                     | unclosed-comment      | /*        |
          lnie gl                     | syntax                | lnie      | line
          load x mxa 3                | syntax                | mxa       | max
          load x max 3 MW             | syntax                | ` MW`     | ``
          load x;                     | syntax                | ;         | ``
          `# note`                    | syntax                | #         | //
          solve mfff                  | unknown-word          | mfff      | mff
          solve mff method fats       | unknown-word          | fats      | fast
          solve mff limit 3 sec       | unknown-word          | sec       | ms & s & min & h
          solve mff limit 0           | bad-value             | 0         |
          solve mff gap -1%           | bad-value             | -1        |
          solve mff in storm          | unknown-scenario      | storm     |
          scenario s { remove tei }   | unknown-line          | tei       | tie
          scenario s { remove b-g }   | unknown-line          | b-g       | g-b
          scenario s { remove g-l }   | unknown-line          | g-l       | tie
          scenario s { remove 1 }     | unknown-line          | 1         | 1 random & 1%
          scenario s { facts 1 range 5% } | unknown-line      | 1         | 1 random & 1%
          scenario s { remove bus B } | unknown-bus           | B         | b
          scenario s { remove 101% }  | bad-value             | 101       |
          scenario s { remove 1.5 random } | bad-value        | 1.5       |
          scenario s { remove 3 random } | impossible-change  | remove 3 random |
          scenario s { remove bus g close tie } | impossible-change | close tie |
          scenario s { facts tie range 30 } | bad-value       | 30        | 30%
          scenario s { congestion load -1 } | bad-value       | -1        |
          scenario s extends s {}     | scenario-cycle        | s         |
          scenario s {} scenario s {} | duplicate-name        | s         |
          study outage n problem mf   | impossible-study      | study outage n problem mf |
          study damage n {remove 3}   | impossible-study      | study damage n {remove 3} |
          study outages n             | unknown-word          | outages   | outage
          study outage n { seed 1 }   | unknown-word          | seed 1    |
          study damage n { samples 0 }| bad-value             | 0         |
          study damage n { seed 1 seed 2 } | repeated         | seed 2    |
          study outage n study damage n | duplicate-name      | n         |
          link gl_[5,15]              | range-without-zero    | [5,15]    | [0,15]
          link gl_[-15,-5]            | range-without-zero    | [-15,-5]  | [-15,0]
          link gl_[5,-5]              | reversed-range        | [5,-5]    | [-5,5]
          link gl_-5                  | negative-capacity     | -5        | 5
          link g-g                    | self-loop             | g-g       |
          link gl as tie              | duplicate-name        | tie       |
          link g-l 100                | syntax                | ` 100`    | _100
          link gl_[-1,5,2]            | decimal-comma         | [-1,5,2]  | [-1,5.2] & [-1.5,2]
          load x priority 0           | bad-value             | 0         | 1
          bus x priority -2           | bad-value             | -2        | 2
          load x priority inf         | bad-value             | inf       | 1
          line gl shift [-5,5] at 6   | shift-outside-range   | 6         | 5
          line gl shift [5,-5]        | reversed-range        | [5,-5]    | [-5,5]
          line gl shift [0,inf]       | bad-value             | [0,inf]   |
          line gl shift 1 shift [0,2] | repeated              | [0,2]     |
          line gl angle [30,-20]      | reversed-range        | [30,-20]  | [-20,30]
          line gl angle -30           | bad-value             | -30       | 30
          line gl angle [inf,inf]     | bad-value             | [inf,inf] | [-inf,inf]
          line gl_9 emergency 8       | emergency-below-capacity | 8      | 9
          scenario s { priority l weight 0 } | bad-value      | 0         | 1
          scenario s { remove generation G } | unknown-bus    | G         | g
          link gl as dc scenario s { facts dc range 5% } | wrong-kind | dc |
          link gl as dc scenario s { remove bus g close dc } | impossible-change | close dc |
          link gl as dc solve mff secure against dc | wrong-kind | dc     |
          solve mff moves -1          | bad-value             | -1        |
          solve mff moves 1.5         | bad-value             | 1.5       |
          solve mff secure against tei | unknown-line         | tei       | tie
          line gl as x open solve mff secure against x | open-outage          | x         |
          solve mff ac                | no-ac-data            | ac        | ``
          solve mff secure ac gap 1%  | bad-combination       | ac        | ``
          solve mff moves 1 secure against tie, g-b | bad-combination | secure against tie, g-b | ``
          solve mff secure switch 1   | bad-combination       | switch 1  | ``
          solve secure                | unknown-word          | secure    | mff secure & mpf secure
          study trip t { links tie }  | wrong-kind            | tie       |
          solve mpf moves 1           | bad-combination       | mpf       | mff
          solve im secure             | bad-combination       | im        | mff & mpf
          solve mff moves 1 method model1 | bad-combination   | model1    | tight & fast
          scenario s { close all } repair in s | nothing-to-repair | s    |
          scenario s { remove g-b } repair | nothing-to-repair | repair   | repair in s
          """)
  void findsOneMistake(String statement, String code, String marked, String fixes) {
    String text = GRID + statement;
    Issue issue = onlyError(text);
    assertThat(issue.code().id()).isEqualTo(code);
    assertThat(issue.span().of(text)).isEqualTo(marked);
    assertThat(issue.replacements())
        .isEqualTo(fixes == null ? List.of() : List.of(fixes.split(" & ")));
    if (fixes != null) {
      valid(Texts.fixed(text, issue));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          bus                      | Expected a name after 'bus'. For example: bus b
          load x max               | Expected a number after 'max'.
          load x max NaN           | Expected a number after 'max', but found 'NaN'.
          line g-                  | Expected a name after '-'.
          line g                   | 'g' is one bus, but a line joins two.
          line gl^[1,2             | Expected ']' after '2'.
          line gl^(1,2)            | Expected a number, '[' or '{' after '^', but found '('.
          line g l                 | Expected '-', '^', '_', 'angle', 'as', 'emergency', 'nominal', 'open', 'shift', 'switchable' or the end of the line after 'g'
          line g→l                 | the character '→' (U+2192)
          import grid              | Expected a file name in double quotes
          import 'grid.m'          | go in double quotes
          remove tie               | 'remove' belongs in a scenario
          scenario s { remove tie  | This scenario is never closed.
          scenario s { open tie }  | Expected '}', 'close', 'congestion', 'facts', 'priority' or 'remove' after '{'
          function mpc = case9     | This looks like a MATPOWER case.
          42                       | A statement cannot start with '42'. Start it with base, bus,
          """)
  void explainsASyntaxErrorAndGoesOn(String statement, String message) {
    String text = GRID + statement + "\nbus after\nline g-after\n";
    assertThat(onlyError(text).message()).contains(message);
    assertThat(parse(text).network().lines()).hasSize(3);
  }

  @Test
  void aBrokenDeclarationStillDeclaresItsName() {
    assertThat(onlyError("generator g max\nload l\nline gl").code()).isEqualTo(IssueCode.SYNTAX);
    assertThat(onlyError(GRID + "scenario s { x }\nsolve mf in s").code())
        .isEqualTo(IssueCode.SYNTAX);
    assertThat(onlyError(BUSES + "line gl_ as t\nscenario s { remove t }").code())
        .isEqualTo(IssueCode.SYNTAX);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          generator g load l line gl bus x                       | bus-without-lines
          generator g load l bus b line gb line bl open          | unreachable-load
          bus b load l line bl                                   | no-generator
          generator g load l max 0 line gl                       | no-load
          generator g load l line gl^[1,2]                       | device-on-bridge
          generator g load l line gl^[1,2] line gl open          | device-on-bridge
          generator g bus b load 30 line gb line b-30            | misleading-name
          generator g load l line gl as all scenario s {close all}| misleading-name
          """)
  void remarksOnAValidFile(String text, String code) {
    assertThat(valid(text).issues()).extracting(issue -> issue.code().id()).containsExactly(code);
  }

  @Test
  void manyDevicesOnBridgesAreOneNote() {
    StringBuilder text = new StringBuilder("bus 0 generation 1 demand 1");
    for (int i = 1; i <= 150; i++) {
      text.append(" bus ").append(i).append(" line 0-").append(i).append("^1±30%");
    }
    assertThat(valid(text.toString()).issues())
        .singleElement()
        .extracting(Issue::message)
        .asString()
        .startsWith("The devices on '0-1', '0-2', '0-3' and 147 more can change nothing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"line gl^[1,2] line lg", "line gl^[0,2] nominal 0", "line gl line gl^[1,2] open"})
  void aDeviceThatCanMatterGetsNoRemark(String lines) {
    assertThat(valid("generator g load l " + lines).issues()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \n", "// nothing yet", "base 100"})
  void anEmptyFileIsAnError(String text) {
    assertThat(onlyError(text).code()).isEqualTo(IssueCode.EMPTY_NETWORK);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void aDiagnosticHasItsLineAndColumn(String lineEnd) {
    FldcFile file = parse("bus wind\nbus b\n  line b-wnid\n".replace("\n", lineEnd));
    assertThatThrownBy(file::requireValid)
        .isInstanceOf(InvalidInputException.class)
        .hasMessage(
            "test.fldc:3:10: error: There is no bus named 'wnid'. Did you mean 'wind'? [unknown-bus]");
  }

  @Test
  void aMessageHoldsNoControlCharacter() {
    assertThat(onlyError(BUSES + "line g-\"\u001b[2J\"").message()).contains("'\\u001B[2J'");
  }
}
