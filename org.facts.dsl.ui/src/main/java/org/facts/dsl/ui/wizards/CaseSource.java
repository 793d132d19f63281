package org.facts.dsl.ui.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.facts.internal.convert.CommentedNetwork;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkReader;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.io.ReadOptions;
import org.facts.solver.scenario.InvalidScenarioException;
import org.facts.solver.scenario.Scenario;

/** A file or folder to import, and how to read it. Reading may take many seconds. */
record CaseSource(Path path, ReadOptions options) {
  /** A case that has been read, with the scenario applied, and what its reader had to say. */
  record Read(NetworkReader reader, CommentedNetwork grid, List<Diagnostic> notices) {}

  /** The exception has the reason in the user's words. */
  Read read(Scenario scenario) throws CoreException {
    NetworkReader reader = NetworkReaders.detect(path).orElse(null);
    if (reader == null) {
      throw new CoreException(
          Status.error("FLDC does not import this. Choose " + NetworkReaders.describe() + "."));
    }
    List<Diagnostic> notices = new ArrayList<>();
    try {
      return new Read(
          reader, CommentedNetwork.read(reader, path, options, scenario, notices::add), notices);
    } catch (InvalidScenarioException e) {
      throw new CoreException(Status.error(e.getMessage(), e));
    } catch (InvalidInputException e) {
      Diagnostic first =
          e.diagnostics().stream()
              .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
              .findFirst()
              .orElseThrow();
      String place = new File(first.file()).getName() + ", line " + first.line();
      throw new CoreException(Status.error(place + ": " + first.message(), e));
    }
  }
}
