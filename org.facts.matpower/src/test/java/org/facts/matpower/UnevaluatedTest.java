package org.facts.matpower;

import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.matpower.Cases.TRIANGLE;

import java.nio.file.Path;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be evaluated is an error exactly where it could change the network. */
class UnevaluatedTest {
  private final Cases cases;

  UnevaluatedTest(@TempDir Path folder) {
    cases = new Cases(folder);
  }

  /** The line to blame is marked by "%!", or else is the last. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "mpc = scale_load(2, mpc);",
        "mpc = scale_load(2, mpc); %!\nmpc.bus(1, 3) = 0;",
        "[mpc, ok] = runpf(mpc);",
        "mpc.baseMVA = rand;",
        "mpc.bus(:, 3) = rand(3, 1);",
        "mpc.bus(:, PD) = 0;",
        "mpc.bus(5) = rand;",
        "mpc.bus(end + 1, 4) = rand;",
        "mpc.bus(pick(), :) = [];",
        "mpc.(which_field()) = 0;",
        "mpc(2).bus = 1;",
        "mpc.branch(:, 4) = mpc.branch(:, 4) * sqrt(-1);",
        "mpc.branch(1, 4) = 2i;",
        "k = factor_of_the_day();\nj = 2 * k;\nmpc.bus(:, 3) = j * mpc.bus(:, 3);",
        "k = 1;\nif rand > 0.5, k = 2; end\nmpc.bus(:, 3) = k;",
        "mpc.bus(:, 4) = rand;\nmpc.bus(:, 3) = mpc.bus(:, 4);",
        "mpc.bus(:, 4) = rand; %!\nmpc.bus(:, 3) = [];",
        "if exist('x')\nmpc.gen(1, 9) = 0; %!\nend",
        "if exist('x')\nmpc.gen(:, 2) = []; %!\nend",
        "c = 4;\nif rand\nc = 3;\nmpc.bus(:, c) = 0; %!\nend",
        "c = 4;\nwhile rand\nmpc.bus(:, c) = 0; %!\nc = 3;\nend",
        "c = 4;\nfor c = columns()\nmpc.bus(:, c) = 0; %!\nend",
        "switch season()\ncase 1\notherwise\nmpc.bus(2, 3) = 0; %!\nend",
        "if rand, return; end\nmpc.bus(2, 3) = 0;",
        "for k = 1:3\nif rand, break; end\nmpc.bus(k, 3) = 0; %!\nend",
        "n = 0;\nfor k = 1:3\nn = n + 1;\nif rand, break; end\nend\nmpc.bus(2, 3) = n;",
        "try\nrisky(1);\nmpc.bus(2, 3) = 0; %!\nend",
        "try\nx = risky(1);\ncatch e\nmpc.bus(2, 3) = 0; %!\nend",
        "if rand, mpc.extra = 1; end\nmpc.bus(2, 3) = isfield(mpc, 'extra');",
        "global K\nK = 1;\nupdate(1);\nmpc.bus(2, 3) = K;",
        "adjust_loads",
        "adjust_loads();",
        "load other.mat",
        "load('other.mat');",
        "run('more.m');",
        "eval('mpc.baseMVA = 1');",
        "out = evalc('mpc.baseMVA = 1');",
        "disp(evalc('mpc.baseMVA = 1'));",
        "cellfun(@eval, {'mpc.baseMVA = 1'});",
        "cellfun('eval', {'mpc.baseMVA = 1'});",
        "if rand, adjust_loads; end",
        "clearvars -except x",
        "error('Do not use this case');",
        "mpc.bu",
        "mpc.bus(2, 3) = sqrt(4); %!\nfunction y = sqrt(x)\ny = 0;",
        "x = tweak(1); %!\nfunction y = tweak(x)\nevalin('caller', 'mpc.baseMVA = 1');",
      })
  void isAnErrorAtItsLineIfItCouldChangeTheNetwork(String code) throws Exception {
    String before = code.contains("%!") ? code.substring(0, code.indexOf("%!")) : code;
    Diagnostic error = cases.error(TRIANGLE + code);
    assertThat(error.code()).as(code).isEqualTo("cannot-evaluate");
    assertThat(error.line()).as(code).isEqualTo(17 + before.lines().count());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mpc.gencost = cost_table(mpc);",
        "mpc.gencost = [2 0 0 3 1 2 3; 1 0 0 2 0 0 10 100];",
        "mpc.gencost(:, 5) = rand(2, 1);",
        "mpc.bus(:, 8) = voltages(mpc);",
        "define_constants; mpc.gen(2, [QMAX QMIN]) = limits();",
        "mpc.userfcn(1).fcn = @(x, y) x + y;",
        "unused = 3 + 4i;",
        "input = rand;",
        "report(mpc);",
        "for k = 1:count(), mpc.gencost(k, 1) = 2; if rand, break; end; end\nmpc.bus(1, 3) = 0;",
        "if rand, return; end\nmpc.gencost = [];",
        "if nargout > 9 || rand, error('no'); end",
        "k = rand; k = 0; mpc.bus(1, 3) = k;",
        "mpc.bus(:, 3) = rand; mpc.bus(:, 3) = [0 90 50];",
      })
  void isPassedOverWithANoticeIfItCannot(String code) throws Exception {
    Network clean = cases.network(TRIANGLE);
    assertThat(cases.network(TRIANGLE + code)).isEqualTo(clean);
    assertThat(cases.noticeCodes()).containsOnly("passed-over");
    assertThat(cases.notices.get(0).line()).isEqualTo(18);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if 0, adjust_loads; end",
        "return\nmpc.bus(2, 3) = 0;",
        "end\nfunction mpc = other\nmpc.baseMVA = 1;\nend",
        "function other\nmpc.baseMVA = 1;",
        "copy = mpc; copy.baseMVA = 1;",
        "format long; warning off; clc\nfprintf('%d buses\\n', size(mpc.bus, 1));",
        "k = 1; clear k",
      })
  void whatNeverReachesTheCaseChangesNothing(String code) throws Exception {
    assertThat(cases.network(TRIANGLE + code)).isEqualTo(cases.network(TRIANGLE));
  }

  @Test
  void namesTheLineOnWhichAStatementDepends() throws Exception {
    assertThat(cases.error(TRIANGLE + "k = today();\n\nmpc.bus(2, 3) = k;").message())
        .contains("depends on line 18", "'today'", "column Pd of bus");
  }

  @Test
  void refusesAFunctionThatSharesTheVariables() throws Exception {
    String nested = "tweak();\nfunction tweak\nmpc.baseMVA = 1;\nend\nend\n";
    assertThat(cases.error(TRIANGLE + nested).message()).contains("functions within functions");
  }

  @Test
  void takesTheDefaultOfAnArgument() throws Exception {
    String text = TRIANGLE.replace("= triangle", "= triangle(k)");
    String scale = "mpc.bus(:, 3) = k * mpc.bus(:, 3);";
    assertThat(cases.network(text + "if nargin < 1, k = 2; end\n" + scale).demand()).isEqualTo(280);
    assertThat(cases.error(text + scale).message()).contains("argument 'k'");
  }
}
