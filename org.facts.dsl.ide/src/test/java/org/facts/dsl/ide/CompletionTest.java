package org.facts.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.facts.dsl.Span;
import org.facts.solver.io.Diagnostic.Severity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompletionTest {
  /** The analysis is of the text before the typing, as in an editor. */
  private static List<Proposal> proposals(String typed) {
    String text = Sample.GRID + typed;
    return Sample.of(Sample.GRID).analysis().complete(text.replace("|", ""), text.indexOf('|'));
  }

  private static List<String> labels(String typed) {
    return proposals(typed).stream().map(Proposal::label).toList();
  }

  private static String accepted(String typed) {
    Proposal first = proposals(typed).get(0);
    return Edit.apply(
            Sample.GRID + typed.replace("|", ""), List.of(new Edit(first.replace(), first.text())))
        .substring(Sample.GRID.length());
  }

  @Test
  void offersStatementsAtTheStartOfALine() {
    assertThat(labels("|")).contains("line", "generator", "solve", "study outage");
    assertThat(labels("line g-\nGen|")).containsExactly("generator", "generator … max");
  }

  @Test
  void offersTheOtherEndOfALine() {
    assertThat(labels("line g-|")).containsExactly("l", "b", "\"Łódź 400\"");
    assertThat(labels("line g-|_10^2\nbus c")).containsExactly("l", "b", "\"Łódź 400\"");
    assertThat(accepted("line g-łó|_10")).isEqualTo("line g-\"Łódź 400\"_10");
    assertThat(accepted("line g-\"Łó|_10")).isEqualTo("line g-\"Łódź 400\"_10");
    assertThat(accepted("line \"Łó|\"-g")).isEqualTo("line \"Łódź 400\"-g");
  }

  @Test
  void offersWhatALineStillLacks() {
    assertThat(labels("line g-l_3^[1,2] shift 4 |"))
        .containsExactly("angle", "as", "emergency", "nominal", "open", "switchable");
    assertThat(labels("line g-l_|")).containsExactly("inf");
    assertThat(labels("line g-l_1|")).isEmpty();
  }

  @Test
  void offersLinesInScenarios() {
    assertThat(labels("scenario s { remove |"))
        .containsExactly("bus", "generation", "g-l", "g-b", "b-l", "tie");
    assertThat(labels("scenario s { close |")).startsWith("all", "tie");
    assertThat(labels("scenario s { remove tie, b-| }")).containsExactly("g-b", "b-l", "tie");
    assertThat(accepted("scenario s { facts b-l| range 5% }"))
        .isEqualTo("scenario s { facts b-l range 5% }");
    assertThat(accepted("scenario s { remove ti|-l }")).isEqualTo("scenario s { remove tie }");
    assertThat(labels("scenario s { remove bus g, |")).contains("l", "b");
    assertThat(labels("study outage o { lines g|")).containsExactly("g-l", "g-b");
  }

  @Test
  void offersClausesEvenAfterABrokenOne() {
    assertThat(labels("scenario s {\n  facts 30% rnge 4\n  c|\n}"))
        .startsWith("close", "congestion");
    assertThat(labels("study damage d {\n  samples 3\n  |\n}")).containsExactly("remove", "seed");
  }

  @Test
  void offersThePartsOfASolve() {
    assertThat(labels("solve m|")).containsExactly("mff", "mpf", "mf");
    assertThat(labels("solve mff |")).contains("gap", "in", "limit", "method");
    assertThat(labels("solve mff in |")).containsExactly("storm");
    assertThat(labels("solve mff limit 5 m|")).containsExactly("min", "ms", "method", "moves");
    assertThat(accepted("solve mff method model1-|")).isEqualTo("solve mff method model1-im");
  }

  @Test
  void offersNothingInACommentOrForANewName() {
    assertThat(labels("// line |")).isEmpty();
    assertThat(labels("/* line\n|")).isEmpty();
    assertThat(labels("bus |")).isEmpty();
  }

  @Test
  void everyTemplateIsValidAsItStands() {
    String grid = "generator a load b line a-b\n";
    for (Templates.Template template : Templates.STATEMENTS) {
      Proposal proposal = template.at(new Span(0, 0), "\r\n");
      assertThat(Sample.of(grid + proposal.text()).analysis().findings())
          .as(template.label())
          .noneMatch(
              finding ->
                  finding.severity() == Severity.ERROR && !finding.code().equals("duplicate-name"));
    }
    for (Templates.Template template : Templates.CHANGES) {
      String text = grid + "scenario s { " + template.at(new Span(0, 0), "\n").text() + " }";
      assertThat(Sample.of(text).analysis().findings()).as(template.label()).isEmpty();
    }
    Proposal device = Templates.STATEMENTS.get(1).at(new Span(0, 0), "\n");
    assertThat(device.fields())
        .map(field -> field.of(device.text()))
        .containsExactly("a", "b", "10", "0.5", "2");
  }

  @Test
  void putsTheExactNameFirstInALongList() {
    String buses =
        IntStream.rangeClosed(1, 3000)
            .mapToObj(i -> "bus " + (3001 - i) + "\n")
            .collect(Collectors.joining());
    Sample sample = Sample.of(buses + "line 7-1|");
    List<Proposal> proposals = sample.analysis().complete(sample.text(), sample.caret());
    assertThat(proposals).hasSize(200).allMatch(proposal -> proposal.label().startsWith("1"));
    assertThat(proposals.get(0).label()).isEqualTo("1");
  }

  @Test
  void offersFilesToImport(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("cases"));
    for (String name : List.of("self.fldc", "base.fldc", "notes.txt", "cases/case9.m")) {
      Files.writeString(folder.resolve(name), "");
    }
    Analysis analysis = Analysis.of(folder.resolve("self.fldc"), "");
    assertThat(analysis.complete("import ", 7))
        .map(Proposal::text)
        .containsExactly("\"base.fldc\"", "\"cases/\"");
    assertThat(analysis.complete("import \"cases/c\"", 15))
        .extracting(Proposal::text, Proposal::replace)
        .containsExactly(tuple("\"cases/case9.m\"", new Span(7, 16)));
  }
}
