package org.facts.product.inside;

import org.facts.dsl.FldcWriter;
import org.facts.matpower.internal.convert.CommentedNetwork;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Scenario;
import org.facts.testing.Prerequisites;

/** Real grids as text. */
final class Grids {
  private Grids() {}

  /** A MATPOWER case of the reference data, as the import wizard converts it. */
  static String converted(String name) throws InvalidInputException {
    CommentedNetwork grid =
        CommentedNetwork.read(
            Prerequisites.shared("matpower/" + name + ".m"), Scenario.NONE, notice -> {});
    return new FldcWriter()
        .withHeader(grid.header())
        .withBusComments(grid::busComment)
        .withLineComments(grid::lineComment)
        .write(grid.network());
  }
}
