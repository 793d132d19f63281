package org.facts.dsl.ui.wizards;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Text;
import org.facts.dsl.ui.Background;
import org.facts.report.Display;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.scenario.Scenario;

/** Says what the chosen case holds, and what its reader warns of. It reads off the UI thread. */
final class CasePreview {
  private final Text box;
  private Optional<CaseSource> shown = Optional.empty();

  /** Takes the field to write into. */
  CasePreview(Text box) {
    this.box = box;
    box.setText(formats());
  }

  /** Turns to a case, or without one to the formats that there are. */
  void show(Optional<CaseSource> source) {
    if (source.equals(shown)) {
      return;
    }
    shown = source;
    box.setText(source.isEmpty() ? formats() : "Reading… You need not wait for this.");
    source.ifPresent(
        chosen ->
            Background.compute(
                "Reading " + chosen.path().getFileName(),
                () -> describe(chosen),
                words -> {
                  if (!box.isDisposed() && shown.equals(source)) {
                    box.setText(words);
                  }
                }));
  }

  private static String formats() {
    return "Choose " + NetworkReaders.describe() + ". A CGMES model may also be a folder.";
  }

  private static String describe(CaseSource source) {
    CaseSource.Read read;
    try {
      read = source.read(Scenario.NONE);
    } catch (CoreException e) {
      return String.valueOf(e.getMessage());
    }
    Network network = read.grid().network();
    List<String> warnings =
        read.notices().stream()
            .filter(notice -> notice.severity() == Diagnostic.Severity.WARNING)
            .map(notice -> "\n• " + Display.name(notice.message()))
            .toList();
    return read.reader().formatName()
        + ": "
        + Display.count(network.buses().size(), "bus")
        + ", "
        + Display.count(network.lines().size(), "line")
        + (network.links().isEmpty() ? "" : ", " + Display.count(network.links().size(), "link"))
        + (warnings.isEmpty() ? "" : " · " + Display.count(warnings.size(), "warning"))
        + String.join("", warnings);
  }
}
