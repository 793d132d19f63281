package org.facts.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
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
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "congestion",
        "damage --samples 2",
        "devices --facts 50% --range 10",
        "outage",
        "trip"
      })
  void theJsonHasEveryCellOfTheTable(String words) throws IOException {
    JsonObject study = studies(study(words + " --json")).get(0).getAsJsonObject();
    assertThat(study.get("kind").getAsString()).isEqualTo(words.split(" ")[0]);
    assertThat(study.get("complete").getAsBoolean()).isTrue();
    List<String[]> table =
        Files.readAllLines(temp.resolve("results.csv")).stream()
            .map(it -> it.split(",", -1))
            .toList();
    JsonArray rows = study.getAsJsonArray("rows");
    assertThat(rows).hasSize(table.size() - 1);
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < table.get(0).length; column++) {
        JsonElement field = rows.get(row).getAsJsonObject().get(table.get(0)[column]);
        String cell = table.get(row + 1)[column];
        if (field.isJsonPrimitive() && field.getAsJsonPrimitive().isNumber()) {
          assertThat(field.getAsDouble()).isCloseTo(Double.parseDouble(cell), within(1e-6));
        } else {
          assertThat(field.isJsonNull() ? "" : field.getAsString()).isEqualTo(cell);
        }
      }
    }
  }

  @Test
  void damageHasItsConfidenceInTheTextAndInTheJson() {
    String words = "damage --remove 2 --samples 6";
    assertThat(study(words).out()).contains("95% confidence interval", "too few samples, needs 72");
    JsonObject level =
        studies(study(words + " --json"))
            .get(0)
            .getAsJsonObject()
            .getAsJsonArray("levels")
            .get(0)
            .getAsJsonObject();
    JsonObject mean = level.getAsJsonObject("mean");
    assertThat(mean.get("supply").getAsDouble())
        .isStrictlyBetween(mean.get("low").getAsDouble(), mean.get("high").getAsDouble());
    assertThat(level.getAsJsonArray("percentiles"))
        .map(it -> it.getAsJsonObject().get("low").isJsonNull())
        .containsExactly(true, false, true);
  }

  @Test
  void severalStudiesAreOneJsonObject() {
    assertThat(studies(Call.of("study", HARBOUR, "-o", temp, "--json", "--problem", "mpf")))
        .map(it -> it.getAsJsonObject().get("name").getAsString())
        .containsExactly("outages", "storms");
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
        "outage --cluster yarn | option '--cluster': 'yarn' is no cluster",
        "outage --cluster local[0] | 'local[0]' is no cluster",
        "outage --cluster spark://127.0.0.1 | is no cluster",
        "outage --cluster spark://127.0.0.1:70000 | is no cluster",
        "outage --cluster local[2] --threads 2 | --threads does not go with a cluster",
        "outage --cluster local[2] | Use the archive fldc-cluster",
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

  private static JsonArray studies(Call call) {
    return JsonParser.parseString(call.out()).getAsJsonObject().getAsJsonArray("studies");
  }

  private Call study(String words) {
    List<Object> args = new ArrayList<>(List.of("study"));
    args.addAll(List.of(words.split(" ")));
    args.addAll(List.of(HARBOUR, "-o", temp));
    return Call.of(args.toArray());
  }
}
