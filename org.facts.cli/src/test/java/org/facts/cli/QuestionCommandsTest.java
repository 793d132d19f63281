package org.facts.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The questions beyond a plain solve, as options and as statements. */
class QuestionCommandsTest {
  private static final Path HOSPITAL = Call.example("hospital");
  private static final Path CASE = Prerequisites.root().resolve("examples/valley.m");

  /** Three paths of 10 MW. With its device at rest, the third is too weak to take its share. */
  private static final String PATHS =
      """
      base 100
      generator g
      load l max 100
      bus spur
      line g-l_10^2 emergency 12 as one
      line g-l_10^2 emergency 12 as two
      line g-l_10^[0,2] emergency 12 as three
      line l-spur_5
      scenario calm { congestion load 1 }
      """;

  @TempDir Path temp;

  @Test
  void priorityGivesAValueBesideTheSupply() {
    JsonObject result = first("solve", HOSPITAL, "--scenario", "triage", "--problem", "mff");
    assertThat(number(result, "value") - number(result, "supply")).isCloseTo(9 * 15, within(1e-6));
    assertThat(number(result, "bound")).isGreaterThanOrEqualTo(number(result, "value"));
    assertThat(number(result.getAsJsonArray("links").get(0).getAsJsonObject(), "flow"))
        .isCloseTo(10, within(1e-6));
    assertThat(
            Call.of("solve", HOSPITAL, "--scenario", "triage", "--problem", "mff", "--all").out())
        .contains("1 link", "Phase shifters to set (1)", "value per MW more capacity", "priority");
  }

  @Test
  void anInfeasibleLoopIsNamed() throws IOException {
    Path file =
        write(
            """
            generator a
            bus b
            load c
            line a-b_100^1 shift 30 angle 5
            line b-c_100^1 angle 5
            line c-a_0.01^1 angle 5
            """);
    Call call = Call.of("solve", file, "--problem", "mpf");
    assertThat(call.status()).isEqualTo(ExitStatus.NO_ANSWER);
    assertThat(call.out()).contains("Infeasible: the shifts and limits of", "a-b", "b-c", "c-a");
    assertThat(first("solve", file, "--problem", "mpf").getAsJsonArray("conflict")).hasSize(3);
  }

  /** At rest 18 MW hold after an outage; with the device set anew, two full paths carry 24. */
  @Test
  void secureShowsItsCostAndTheSettingsAfterEachOutage() throws IOException {
    Path file = write(PATHS);
    assertThat(Call.of("solve", file, "--secure", "--all").out())
        .containsPattern("Secure MFF +24 MW +\\+33.33%")
        .containsPattern("Secure MPF +18 MW")
        .containsPattern("MFF, not secure +30 MW")
        .contains("each of 3 outages", "Security costs 6 MW", "Passed over as bridges: l-spur.")
        .contains("Outages that bind");
    JsonObject secure =
        first("solve", file, "--secure", "--against", "one").getAsJsonObject("secure");
    assertThat(secure.get("checked")).hasToString("[\"one\"]");
    assertThat(number(secure.getAsJsonObject("at_rest"), "supply")).isCloseTo(18, within(1e-6));
  }

  @Test
  void anOptionAsksAboutTheScenariosThatTheFileSolves() {
    assertThat(results("solve", HOSPITAL, "--moves", 0))
        .map(result -> result.getAsJsonObject().get("scenario").getAsString())
        .containsExactly("storm", "triage");
  }

  @Test
  void movesShowWhatEachGains() throws IOException {
    Path file = write(PATHS);
    assertThat(Call.of("solve", file, "--moves", 1).out())
        .containsPattern("1 +30 MW +\\+5 .*\\+three")
        .contains("Devices to set (1)");
    assertThat(first("solve", file, "--moves", 1).get("moved")).hasToString("[\"three\"]");
    assertThat(number(first("solve", file, "--moves", 0), "supply")).isCloseTo(25, within(1e-6));
  }

  @Test
  void repairHasTheDamagedNetworkAndThenEachStep() {
    JsonArray results = results("repair", HOSPITAL, "--scenario", "storm");
    JsonObject recovery = results.get(0).getAsJsonObject().getAsJsonObject("recovery");
    assertThat(results).hasSize(4);
    assertThat(results.get(0).getAsJsonObject().get("repaired").isJsonNull()).isTrue();
    List<JsonObject> steps =
        results.asList().stream().skip(1).map(it -> it.getAsJsonObject()).toList();
    assertThat(steps)
        .map(step -> step.get("repaired"))
        .isEqualTo(recovery.getAsJsonArray("order").asList());
    assertThat(steps.stream().mapToDouble(step -> number(step, "value")).sum())
        .isCloseTo(number(recovery, "sum"), within(1e-6));
    assertThat(Call.of("repair", HOSPITAL).out())
        .contains("valley in triage", "3 repairs: optimal", "(damaged)", "served again");
  }

  @Test
  void acStandsBesideDcAndClaimsNoBound() {
    JsonObject result = first("solve", CASE, "--load", 1.4, "--ac");
    JsonObject ac = result.getAsJsonObject("ac");
    assertThat(result.get("status").getAsString()).isEqualTo("feasible");
    assertThat(List.of(result.get("bound"), result.get("gap"))).allMatch(it -> it.isJsonNull());
    assertThat(number(result, "supply")).isLessThan(number(ac.getAsJsonObject("dc"), "supply"));
    assertThat(number(ac, "losses")).isPositive();
    assertThat(result.getAsJsonArray("buses"))
        .allSatisfy(
            bus -> assertThat(number(bus.getAsJsonObject(), "voltage")).isBetween(0.9, 1.1));
    assertThat(Call.of("solve", CASE, "--load", 1.4, "--ac").out())
        .containsPattern("MFF +DC +AC")
        .contains("losses", "Verified in AC", "What limits the supply");
  }

  @Test
  void onlyAnExportOfADcAnswerIsCalledUnchecked() {
    assertThat(Call.of("solve", CASE, "--export", temp.resolve("dc.m")).err())
        .contains("unchecked in AC", "--ac");
    assertThat(Call.of("solve", CASE, "--ac", "--export", temp.resolve("ac.m")).err())
        .contains("ac.m")
        .doesNotContain("unchecked");
  }

  @Test
  void statementsRunAsTheOptionsDoAndEveryFieldAndColumnIsDocumented() throws IOException {
    Files.copy(CASE, temp.resolve("valley.m"));
    Path file =
        write(
            """
            import "valley.m"
            link 1-8_10
            line 5-7_40^5 shift [-5,5] angle 20
            scenario winter {
              congestion load 1.6
              facts 2-6, 6-7 range 30%
              priority 7 weight 2
            }
            scenario storm extends winter { remove 2-3, 5-6 }
            solve mff in winter
            solve mff ac in winter
            solve mff secure in winter
            solve mff moves 1 in winter
            repair in storm
            """);
    Path tables = temp.resolve("tables");
    Path page = temp.resolve("page.html");
    Call call = Call.of("solve", file, "--json", "--csv", tables, "--report", page);
    assertThat(call.status()).as(call.err()).isZero();
    assertThat(call.out()).contains("\"ac\":{", "\"secure\":{", "\"moved\":[", "\"recovery\":{");
    assertThat(page).content().contains("AC MFF in winter", "Secure MFF in winter");
    assertThat(tables.resolve("summary.csv"))
        .content()
        .contains(",AC MFF in winter\n", ",MFF in storm after 2 repairs\n");
    Set<String> names = new TreeSet<>();
    Pattern.compile("\"(\\w+)\":")
        .matcher(call.out())
        .results()
        .forEach(it -> names.add(it.group(1)));
    for (String table :
        List.of("summary", "buses", "lines", "links", "ac_limits", "outages", "steps")) {
      List<String> rows = Files.readAllLines(tables.resolve(table + ".csv"));
      assertThat(rows).as(table).hasSizeGreaterThan(1);
      names.addAll(List.of(rows.get(0).substring(1).split(",")));
    }
    String docs =
        Files.readString(Prerequisites.root().resolve("docs/json.md"))
            + Files.readString(Prerequisites.root().resolve("docs/planning.md"));
    assertThat(names).filteredOn(name -> !docs.contains("`" + name + "`")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve --secure --ac | --secure does not combine with --ac
          solve --moves 1 --secure | --moves does not combine with --secure
          solve --switch 1 --ac | --switch does not combine with --ac
          solve --moves 1 --problem mpf | --moves goes with mff, and not with mpf
          solve --secure --problem mf | --secure goes with mff or mpf
          solve --secure --method model1 | and not with model1
          solve --moves -1 | is not a whole number, 0 or more
          solve --against one | --against needs --secure
          solve --secure --against four | no line named 'four'
          solve --ac | has no AC data
          repair | Name the damage with --scenario
          repair --scenario calm | removes no line or link
          """)
  void whatCannotBeAskedIsRefusedByName(String call, String message) throws IOException {
    List<Object> arguments = new ArrayList<>(List.of(call.split(" ")));
    arguments.add(1, write(PATHS));
    Call refused = Call.of(arguments.toArray());
    assertThat(refused.status()).isEqualTo(ExitStatus.BAD_USAGE);
    assertThat(refused.err()).contains(message);
    assertThat(refused.out()).isEmpty();
  }

  private Path write(String text) throws IOException {
    return Files.writeString(temp.resolve("grid.fldc"), text);
  }

  private static JsonArray results(Object... arguments) {
    Call call = Call.of(Stream.concat(Stream.of(arguments), Stream.of("--json")).toArray());
    assertThat(call.out()).as(call.err()).isNotEmpty();
    return JsonParser.parseString(call.out()).getAsJsonObject().getAsJsonArray("results");
  }

  private static JsonObject first(Object... arguments) {
    return results(arguments).get(0).getAsJsonObject();
  }

  private static double number(JsonObject object, String field) {
    return object.get(field).getAsDouble();
  }
}
