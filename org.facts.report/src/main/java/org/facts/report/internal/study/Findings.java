package org.facts.report.internal.study;

import java.util.List;
import java.util.Map;
import org.facts.report.DamageLevel;
import org.facts.report.diagram.Mark;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.content.Tile;
import org.facts.solver.study.Row;
import org.facts.solver.study.Study;
import org.facts.solver.study.StudyResult;

/** What a study has found. Each kind of study has its own. */
public interface Findings {
  /** The findings of a study. */
  static Findings of(StudyResult result) {
    StudyRows runs = new StudyRows(result);
    return result
        .study()
        .accept(
            new Study.Visitor<Findings>() {
              @Override
              public Findings congestion(Study.Congestion study) {
                return new CongestionFindings(study, runs);
              }

              @Override
              public Findings damage(Study.Damage study) {
                return new DamageFindings(runs);
              }

              @Override
              public Findings devices(Study.Devices study) {
                return new DevicesFindings(study, runs);
              }

              @Override
              public Findings outage(Study.Outage study) {
                return new OutageFindings(runs, "Line");
              }

              @Override
              public Findings trip(Study.Trip study) {
                return new OutageFindings(runs, "Plant or link");
              }
            });
  }

  /** The main finding, in a sentence or two. */
  String headline();

  /** The headline figures. */
  List<Tile> tiles();

  /** The cards with charts, the most telling first. */
  List<Card> charts();

  /** A row for each run. */
  Table<Row> runs();

  /** The cards with tables, the last of which holds {@link #runs}. */
  List<Card> tables();

  /** The statistics of each level of damage; none if the study draws no samples. */
  default List<DamageLevel> levels() {
    return List.of();
  }

  /** The rank of the lines, plants and links that matter most; none if it ranks none. */
  default Map<Mark, String> worst() {
    return Map.of();
  }
}
