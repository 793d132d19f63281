package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** PowSyBl finds its services and resources inside the bundle too. */
class PowsyblImportTest extends Ide {
  @ParameterizedTest
  @CsvSource({"cgmes_small_hvdc.zip, 4032", "network.xiidm, 750", "ieee30.rawx, 244.2147"})
  void solvesAnImportedGrid(String name, double expected) throws Exception {
    Files.copy(
        Prerequisites.shared("formats/" + name), project.getLocation().toPath().resolve(name));
    FldcEditor editor = open("import \"" + name + "\"\nsolve mpf\n");
    solve(editor);
    assertThat(supply(editor)).isCloseTo(expected, within(1e-3));
  }
}
