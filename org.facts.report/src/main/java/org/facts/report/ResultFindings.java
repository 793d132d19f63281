package org.facts.report;

import java.util.ArrayList;
import java.util.List;
import org.facts.report.internal.content.Bars;
import org.facts.report.internal.content.Card;
import org.facts.report.internal.content.Chart;
import org.facts.report.internal.content.Content;
import org.facts.report.internal.content.Table;
import org.facts.report.internal.result.Tab;

/** What the page of a solve shows about one result, for a toolkit other than a browser. */
public final class ResultFindings {
  private final String headline;
  private final List<Listing> tables = new ArrayList<>();
  private final List<Plot> charts = new ArrayList<>();

  private ResultFindings(Result result, List<Result> all) {
    Tab tab = new Tab(result, all);
    headline = tab.finding();
    for (Card card : tab.cards()) {
      for (Content content : card.contents()) {
        if (content instanceof Table<?> table) {
          tables.add(new Listing(result, card, table));
        } else if (content instanceof Chart chart && !(chart instanceof Bars)) {
          charts.add(new Plot(card.heading(), chart));
        }
      }
    }
  }

  /** The findings of one of the results of a report. Each step of a repair has the recovery too. */
  public static ResultFindings of(Result result, List<Result> all) {
    return new ResultFindings(result, all);
  }

  /** The main finding, in a few sentences. */
  public String headline() {
    return headline;
  }

  /** The tables that apply to the result, in the order of the page. */
  public List<Listing> tables() {
    return List.copyOf(tables);
  }

  /** The curve of a plan or of a recovery, or the voltage profile; none for a plain solve. */
  public List<Plot> charts() {
    return List.copyOf(charts);
  }
}
