package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.facts.dsl.Span;

/** Whole statements and clauses to fill in. What stands between ‹ and › is a field. */
final class Templates {
  private static final Pattern FIELD = Pattern.compile("‹([^›]*)›");

  /** A network that solves as it stands. */
  static final Template EXAMPLE =
      new Template(
          "example network",
          "Three buses, three lines and a solve",
          """
          generator g
          load l max 30
          bus b

          line gl_3^1
          line gb_10^[0.5,2]
          line bl_10^1

          solve mff""");

  static final List<Template> STATEMENTS =
      List.of(
          new Template("line a-b_capacity^susceptance", "A line", "line ‹a›-‹b›_‹10›^‹1›"),
          new Template(
              "line a-b_capacity^[min,max]",
              "A line with a FACTS device",
              "line ‹a›-‹b›_‹10›^[‹0.5›,‹2›]"),
          new Template(
              "line a-b_capacity^1/x±R%",
              "A line by its reactance, with a FACTS device", "line ‹a›-‹b›_‹10›^1/‹0.1›±‹30›%"),
          new Template(
              "line … shift [min,max]",
              "A line with a phase shifter",
              "line ‹a›-‹b›_‹100›^‹10› shift [‹-15›,‹15›]"),
          new Template("link a-b_capacity", "A DC link", "link ‹a›-‹b›_‹100›"),
          new Template("generator … max", "A generator with a limit", "generator ‹g› max ‹100›"),
          new Template("load … max", "A load with a limit", "load ‹l› max ‹100›"),
          new Template(
              "load … priority",
              "A load that matters more",
              "load ‹hospital› max ‹15› priority ‹10›"),
          new Template(
              "bus … generation … demand",
              "A bus with both",
              "bus ‹b› generation ‹100› demand ‹50›"),
          new Template("solve … limit", "A solve with a time limit", "solve ‹mff› limit ‹30› s"),
          new Template("solve … switch", "A solve that may open lines", "solve mff switch ‹2›"),
          new Template("solve … moves", "A solve that moves few devices", "solve mff moves ‹10›"),
          new Template(
              "solve … secure", "A solve that survives any single outage", "solve ‹mff› secure"),
          new Template(
              "repair in …",
              "Damage, and the best order of repairs",
              "scenario ‹damage› {\n  remove ‹1› random seed ‹1›\n}\nrepair in ‹damage›"),
          new Template("place … range", "Chooses lines for new devices", "place ‹3› range ‹30›%"),
          new Template(
              "scenario … { }",
              "Load grows, and lines fail",
              "scenario ‹storm› {\n  congestion load ‹1.5›\n  remove ‹5›% seed ‹1›\n}"),
          study("congestion", "generation ‹1.5, 2›\n  load ‹1.5, 2›"),
          study("damage", "remove ‹0%, 10%, 20%›\n  samples ‹5›"),
          study("devices", "facts ‹10%, 30%›\n  range ‹10%, 40%›"),
          new Template(
              "study outage",
              Glossary.meaning("outage", Role.STUDY_KIND),
              "study outage ‹outages›"),
          new Template(
              "study trip", Glossary.meaning("trip", Role.STUDY_KIND), "study trip ‹trips›"),
          EXAMPLE);

  static final List<Template> CHANGES =
      List.of(
          new Template(
              "congestion generation … load …",
              "Scales all limits",
              "congestion generation ‹2› load ‹2›"),
          new Template("remove … random", "Removes lines at random", "remove ‹1› random seed ‹1›"),
          new Template(
              "priority … weight …", "Lets some loads matter more", "priority ‹a› weight ‹10›"),
          new Template(
              "facts … reactance …% to …%",
              "Puts a series compensator on a line", "facts ‹a-b› reactance ‹-70›% to ‹20›%"),
          new Template(
              "facts …% range …%",
              "Puts devices on lines at random", "facts ‹30›% range ‹30›% seed ‹1›"));

  private Templates() {}

  /** A template, with LF between its lines. */
  record Template(String label, String detail, String body) {
    /** It as a proposal, with this between its lines. */
    Proposal at(Span replace, String separator) {
      String marked = body.replace("\n", separator);
      List<Span> fields = new ArrayList<>();
      for (Matcher field = FIELD.matcher(marked); field.find(); ) {
        int start = field.start() - 2 * fields.size();
        fields.add(new Span(start, start + field.group(1).length()));
      }
      String text = FIELD.matcher(marked).replaceAll("$1");
      return new Proposal(
          label, detail, Proposal.Kind.TEMPLATE, replace, text, List.copyOf(fields));
    }
  }

  private static Template study(String kind, String settings) {
    return new Template(
        "study " + kind,
        Glossary.meaning(kind, Role.STUDY_KIND),
        "study " + kind + " ‹" + kind + "1› {\n  " + settings + "\n}");
  }
}
