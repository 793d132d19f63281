package org.facts.dsl.ide;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The words of the language, each with its meaning. A test compares it with the grammar. */
final class Glossary {
  private static final Map<String, String> STATEMENTS =
      table(
          """
          line       A line between two buses: a-b_capacity^susceptance
          bus        A bus, which may both generate and consume
          generator  A bus that generates
          load       A bus that consumes
          link       A DC link between two buses, whose flow the solver chooses: a-b_capacity or a-b_[min,max]
          solve      Finds how much power the network can deliver
          place      Chooses the lines on which new devices raise the supply most
          repair     Finds the best order in which to bring back what a scenario removes
          scenario   A named set of changes to the network
          study      A series of solves, with a report
          import     Takes in the buses, lines and scenarios of another file
          network    The name of the network
          base       The base power, in MVA, of which susceptances are per unit
          """);

  private static final Map<String, String> CLAUSES =
      table(
          """
          ac          Finds the supply under the AC equations, with voltages and reactive power
          against     The lines whose outages count; by default every closed line that is no bridge
          all         Every line and link that is open
          angle       A limit on the angle across the line, in degrees: 30 or [-20,30]
          at          The shift at which the phase shifter rests, in degrees
          as          A label, by which scenarios and results name the line
          close       Puts open lines and links into service
          congestion  Multiplies all generation limits and all demands
          demand      The most that the bus consumes, in MW
          emergency   The line's capacity after another line's outage, in MW
          encoding    The encoding of an imported file that is not Unicode, such as "GBK"
          extends     Starts from the changes of another scenario
          facts       Puts FACTS devices on lines
          gap         Stops once the answer is proven to be this close to the best
          generation  The most that a bus generates, in MW; in a scenario, a factor on that or the plants that trip
          in          Applies a scenario first
          inf         Without limit
          limit       The most time that a solve may take
          lines       The lines to take out, one at a time
          links       The links to take out, one at a time
          max         The limit, in MW
          method      How MFF is solved
          model       How much of a grid file's equipment is taken: basic or full
          moves       At most so many lines may have a device away from rest
          nominal     The susceptance of a device that is left alone
          on          The lines to choose from
          open        The line carries nothing until a scenario closes it
          plants      The buses whose generation is to trip, one at a time
          priority    What a MW of a bus's load is worth, where an ordinary one is worth 1
          problem     What each run of the study solves
          random      Draws that many of the closed lines
          range       How far a device can move the susceptance, either way
          reactance   How far a device can change the reactance, such as -70% to 20%
          remove      Takes lines, links, buses or generation out of service
          samples     The number of random draws at each level
          secure      The dispatch must also hold after each single outage
          seed        The same seed gives the same draw
          shift       The phase shift in degrees, or with [min,max] a phase shifter
          switch      Opens up to so many lines, where that raises the supply
          switchable  A solve with switch may open the line
          to          The upper end of a range of reactance
          weight      The priority that these buses get
          """);

  static final Map<String, String> PROBLEMS =
      table(
          """
          mff  Maximum FACTS flow: the best setting of the devices
          mpf  Maximum potential flow: every device at its nominal value
          mf   Maximum flow: capacities alone, without the power law
          im   The iterative method: a quick answer to MFF, which may not be the best
          """);

  static final Map<String, String> METHODS =
      table(
          """
          tight      Local search, then proof until the gap or the time limit is met
          fast       Local search and one bound, without branching
          model1     The paper's Model 1, with no starting solution
          model1-im  The paper's Model 1, started from the iterative method
          """);

  static final Map<String, String> STUDIES =
      table(
          """
          congestion  Every pair of a generation factor and a load factor
          damage      Growing random loss of lines
          devices     Every pair of a share of lines with devices and their range
          outage      Each line out in turn
          trip        Each plant and each link out in turn
          """);

  static final Map<String, String> MODELS =
      table(
          """
          full   Also links, phase shifters, angle limits, emergency capacities and other equipment
          basic  Buses and lines alone, as in the paper
          """);

  /** The keywords that start a change of a scenario. */
  static final Set<String> CHANGES = Set.of("close", "congestion", "facts", "priority", "remove");

  static final Map<String, String> UNITS =
      table("s  Seconds\nmin  Minutes\nh  Hours\nms  Milliseconds");

  /** The settings that each kind of study takes. The grammar allows all in any. */
  static final Map<String, Set<String>> SETTINGS =
      Map.of(
          "congestion",
          Set.of("generation", "load"),
          "damage",
          Set.of("remove", "samples", "seed"),
          "devices",
          Set.of("facts", "range", "seed"),
          "outage",
          Set.of("lines"),
          "trip",
          Set.of("plants", "links"));

  private Glossary() {}

  /** The keywords that start a statement, the most used first. */
  static Set<String> statements() {
    return STATEMENTS.keySet();
  }

  static boolean startsStatement(String key) {
    return STATEMENTS.containsKey(key);
  }

  /** Whether this keyword of a statement is a name wherever one is due, even first on its line. */
  static boolean yieldsToName(String key) {
    return key.equals("link") || key.equals("repair");
  }

  /** Whether this keyword starts a line or a link. */
  static boolean joinsBuses(String key) {
    return key.equals("line") || key.equals("link");
  }

  static boolean isKeyword(String key) {
    return STATEMENTS.containsKey(key) || CLAUSES.containsKey(key);
  }

  /** The meaning of a word in this role; empty if it has none. */
  static String meaning(String key, Role role) {
    return switch (role) {
      case HEAD -> STATEMENTS.getOrDefault(key, "");
      case KEYWORD ->
          switch (key) {
            case "load" -> "A factor on every demand";
            case "bus" -> "Opens the lines of these buses and stops their generation";
            default -> CLAUSES.getOrDefault(key, UNITS.getOrDefault(key, ""));
          };
      case PROBLEM -> PROBLEMS.getOrDefault(key, "");
      case METHOD -> METHODS.getOrDefault(key, "");
      case MODEL -> MODELS.getOrDefault(key, "");
      case STUDY_KIND -> STUDIES.getOrDefault(key, "");
      default -> "";
    };
  }

  private static Map<String, String> table(String rows) {
    Map<String, String> table = new LinkedHashMap<>();
    rows.lines().map(row -> row.split(" +", 2)).forEach(row -> table.put(row[0], row[1]));
    return Collections.unmodifiableMap(table);
  }
}
