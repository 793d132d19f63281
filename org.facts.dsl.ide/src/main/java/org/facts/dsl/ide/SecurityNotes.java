package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.facts.dsl.ide.Notes.Subject;
import org.facts.report.Display;
import org.facts.solver.Network;
import org.facts.solver.security.Outage;
import org.facts.solver.security.SecureSolution;
import org.facts.solver.security.Setting;

/** Notes the outages that bind in a secure answer, and the settings to switch to after each. */
final class SecurityNotes {
  /** Up to so many settings are spelled out after the line. */
  private static final int NAMED_SETTINGS = 2;

  private final Notes notes;
  private final SecureSolution solution;
  private final Network network;

  private SecurityNotes(Notes notes, SecureSolution solution) {
    this.notes = notes;
    this.solution = solution;
    network = solution.network();
  }

  static void add(Notes notes, SecureSolution solution) {
    if (!solution.status().hasAnswer()) {
      return;
    }
    SecurityNotes security = new SecurityNotes(notes, solution);
    solution.outages().forEach(security::outage);
    solution.bridges().forEach(line -> notes.addPart(Subject.line(line), "bridge, not checked"));
    security.summarise();
  }

  private void outage(Outage outage) {
    Subject line = Subject.line(outage.line());
    if (outage.binds()) {
      notes.addPart(line, "outage binds");
      notes.markCritical(line);
    }
    if (!outage.settings().isEmpty()) {
      notes.addPart(line, (outage.binds() ? "then " : "after its outage ") + inBrief(outage));
      notes.addDetail(line, "After its outage, switch to:");
      Rows.of(outage.settings(), "setting", this::setting)
          .forEach(row -> notes.addDetail(line, row));
    }
    if (!outage.congested().isEmpty()) {
      notes.addDetail(
          line, "At the emergency limit after its outage: " + names(outage.congested()));
    }
    if (!outage.atAngleLimit().isEmpty()) {
      notes.addDetail(line, "At the angle limit after its outage: " + names(outage.atAngleLimit()));
    }
  }

  private void summarise() {
    List<Outage> binding = solution.binding();
    List<String> names = Display.lineNames(network, binding.stream().map(Outage::line).toList());
    notes.offerHeadline(
        names.isEmpty() ? "no outage binds" : "binding: " + Descriptions.names(names));
    List<String> text = new ArrayList<>();
    text.add("Checked against " + Display.count(solution.checked().size(), "outage") + ".");
    if (!solution.bridges().isEmpty()) {
      text.add("Passed over as bridges: " + names(solution.bridges()));
    }
    text.addAll(
        Rows.of(
            binding,
            "binding outage",
            outage ->
                "The outage of "
                    + name(outage.line())
                    + " binds"
                    + (outage.settings().isEmpty() ? "" : ": then " + inBrief(outage))));
    notes.addSolveDetails(text);
  }

  private String inBrief(Outage outage) {
    List<Setting> settings = outage.settings();
    return settings.size() > NAMED_SETTINGS
        ? Display.count(settings.size(), "new setting")
        : settings.stream().map(this::setting).collect(Collectors.joining(", "));
  }

  /** Such as "a-b b = 2 and shift 3°", with only the devices that the line has. */
  private String setting(Setting setting) {
    List<String> values = new ArrayList<>();
    if (network.lines().get(setting.line()).isDevice()) {
      values.add("b = " + Display.number(setting.susceptance()));
    }
    if (network.shifter(setting.line()).isPresent()) {
      values.add("shift " + Hints.degrees(setting.shift()));
    }
    return name(setting.line()) + " " + String.join(" and ", values);
  }

  private String name(int line) {
    return Display.name(network.lines().get(line).name());
  }

  private String names(List<Integer> lines) {
    return Descriptions.manyNames(Display.lineNames(network, lines)) + ".";
  }
}
