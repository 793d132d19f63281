package org.facts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.facts.solver.study.StudyProgress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StudyCommandTest {
  private static final Path HARBOUR = Call.example("harbour");

  @TempDir Path temp;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "congestion | 16",
        "congestion --generation-factors 1,2 --load-factors 1 | 2",
        "damage --samples 2 | 10",
        "storms --remove 1,50% --samples 3 | 6",
        "devices --facts 50% --range 10,40 | 2",
        "outage | 13",
        "outage --lines mill-east --problem mpf | 1"
      })
  void writesItsTableAndItsPage(String words, int rows) throws IOException {
    Call call = study(words);
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(Files.readAllLines(temp.resolve("results.csv")))
        .hasSize(rows + 1)
        .first()
        .asString()
        .contains(",mpf,mff,bound,status,");
    assertThat(temp.resolve("report.html")).content().contains("</html>");
  }

  @Test
  void aStudyOfMpfAloneShowsNoColumnForMff() {
    assertThat(study("congestion --problem mpf").out())
        .contains("MPF", "gap")
        .doesNotContain("MFF", "gain");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "outgae | one of the file's: outages, storms",
        "outage --samples 3 | is for the damage study",
        "outage --lines nowhere | no closed line named nowhere",
        "outage --problem mf | not mf",
        "damage --remove 99 | 99 of the 13"
      })
  void badUsageWritesNothing(String words, String advice) {
    Call call = study(words);
    assertThat(call.status()).isEqualTo(2);
    assertThat(call.err()).contains(advice);
    assertThat(temp).isEmptyDirectory();
  }

  @Test
  void otherInputIsRefusedUnlessForced() {
    study("outage");
    assertThat(study("outage").err()).contains("Resuming: 13 of 13");
    assertThat(study("outage --load 2").status()).isEqualTo(1);
    assertThat(study("outage --load 2 --force").status()).isZero();
  }

  @Test
  void eachDeclaredStudyGetsAFolderInsideTheOutput() throws IOException {
    Path file =
        Files.writeString(
            temp.resolve("two.fldc"),
            Files.readString(Call.example("triangle")) + "study outage a\nstudy outage \"../b\"\n");
    assertThat(Call.of("study", file, "-o", temp.resolve("out")).status()).isZero();
    assertThat(temp.resolve("out").toFile().list()).containsExactlyInAnyOrder("a", "%2E%2E%2Fb");
  }

  @Test
  void theBarShowsTheTimeLeft() {
    assertThat(StudySummary.bar(new StudyProgress(25, 0, 100, 60), 0))
        .isEqualTo("[######..................] 25 of 100 runs, about 3 min left");
  }

  private Call study(String words) {
    List<Object> args = new ArrayList<>(List.of("study"));
    args.addAll(List.of(words.split(" ")));
    args.addAll(List.of(HARBOUR, "-o", temp));
    return Call.of(args.toArray());
  }
}
