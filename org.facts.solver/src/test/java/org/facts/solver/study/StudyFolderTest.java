package org.facts.solver.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.facts.solver.study.StudyPlanTest.TRIANGLE;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.Equipment;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Problem;
import org.facts.solver.Shifter;
import org.facts.solver.SolveOptions;
import org.facts.solver.Susceptance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyFolderTest {
  private static final StudyPlan PLAN = StudyPlan.of(TRIANGLE, Study.Outage.DEFAULT);

  @TempDir Path folder;
  private final List<StudyProgress> progress = new ArrayList<>();

  @Test
  void writesOneRowForEachRun() throws IOException {
    run(PLAN);
    assertThat(csv().get(0))
        .isEqualTo("removed,from,to,mpf,mff,bound,status,lost,gain,gap,seconds,failure");
    assertThat(csv())
        .hasSize(4)
        .element(1)
        .asString()
        .matches("g-b,g,b,([\\d.]+,){3}optimal,2,0,.*");
  }

  @Test
  void aPlanFindsItsOwnFolderUnderAnyEndingAndAChangedOneGetsAnother() throws IOException {
    Path earlier = folder.resolve("grid-0a1b2c3d");
    try (StudyFolder open = StudyFolder.open(earlier, PLAN)) {
      open.run(state -> {});
    }
    assertThat(StudyFolder.choose(folder, "grid-", PLAN)).isEqualTo(earlier);
    StudyPlan changed = StudyPlan.of(TRIANGLE.congested(1, 2), Study.Damage.DEFAULT);
    assertThat(StudyFolder.choose(folder, "grid-", changed)).hasParentRaw(folder).doesNotExist();
  }

  /** A new field must go into the fingerprint, or rows of another network would be resumed. */
  @Test
  void theFingerprintListsEveryFieldOfANetwork() {
    assertThat(
            Stream.of(
                Network.class,
                Bus.class,
                Line.class,
                Susceptance.class,
                Equipment.class,
                Link.class,
                Shifter.class,
                AngleLimit.class))
        .map(
            type ->
                Stream.of(type.getRecordComponents())
                    .map(RecordComponent::getName)
                    .collect(Collectors.joining(" ")))
        .containsExactly(
            "name base buses lines equipment",
            "name generation demand",
            "name from to capacity susceptance shift open",
            "min max nominal",
            "links shifters angleLimits emergencyCapacities priorities",
            "name from to min max open",
            "min max",
            "min max");
  }

  @Test
  void eachKindOfEquipmentChangesTheFingerprint() {
    Stream<Equipment.Builder> kinds =
        Stream.of(
            Equipment.builder(),
            Equipment.builder().link(new Link("dc", 0, 2, -1, 1, false)),
            Equipment.builder().link(new Link("dc", 0, 2, -1, 1, true)),
            Equipment.builder().shifter(0, new Shifter(-5, 5)),
            Equipment.builder().angleLimit(0, new AngleLimit(-5, 5)),
            Equipment.builder().emergencyCapacity(0, 5),
            Equipment.builder().priority(0, 5));
    assertThat(kinds.map(kind -> StudyPlan.of(TRIANGLE.withEquipment(kind.build()), PLAN.study())))
        .map(Fingerprint::of)
        .doesNotHaveDuplicates();
  }

  @Test
  void valuesAreWrittenAndResumedBesideSupplies() throws IOException {
    Network weighted = TRIANGLE.withEquipment(Equipment.builder().priority(2, 10).build());
    StudyPlan plan = StudyPlan.of(weighted, PLAN.study());
    StudyResult first = run(plan);
    assertThat(run(plan)).isEqualTo(first);
    assertThat(csv().get(0)).endsWith(",failure,mpf_value,mff_value");
    assertThat(csv().get(1)).matches("g-b,g,b,3,3,30,optimal,20,.*,30,30");
  }

  @Test
  void aResultCrossesToAnotherProcess() throws Exception {
    for (Study study : List.of(PLAN.study(), new Study.Devices(List.of(50.0), List.of(9.0), 1))) {
      StudyResult result = StudyPlan.of(TRIANGLE, study).run(state -> {});
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      new ObjectOutputStream(bytes).writeObject(result);
      assertThat(new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject())
          .isEqualTo(result);
    }
  }

  @Test
  void aRowIsOnDiskAsSoonAsItIsFinished() throws IOException {
    List<Integer> sizes = new ArrayList<>();
    try (StudyFolder open = StudyFolder.open(folder, PLAN)) {
      open.run(state -> sizes.add(csv().size()));
    }
    assertThat(sizes).containsExactly(1, 2, 3, 4);
  }

  @Test
  void resumingGivesBackTheSameRows() throws IOException {
    StudyPlan devices = StudyPlan.of(TRIANGLE, new Study.Devices(List.of(50.0), List.of(9.0), 1));
    assertThat(run(devices)).isEqualTo(run(devices));
    assertThat(progress).containsExactly(new StudyProgress(1, 1, 1, 0));
  }

  @Test
  void resumesFromAJournalCutAtAnyByte() throws IOException {
    run(PLAN);
    Path journal = folder.resolve(Journal.NAME);
    byte[] whole = Files.readAllBytes(journal);
    for (int length = 1; length < whole.length; length += 17) {
      Files.write(journal, Arrays.copyOf(whole, length));
      Files.writeString(folder.resolve("results.csv"), "removed,from,to\ng-b,g");
      assertThat(run(PLAN).isComplete()).isTrue();
      assertThat(csv()).hasSize(4).allMatch(line -> line.split(",", -1).length == 12);
      run(PLAN);
      assertThat(progress.get(0).resumed()).isEqualTo(3);
    }
  }

  @Test
  void aDamagedRowIsMadeAgain() throws IOException {
    run(PLAN);
    Path journal = folder.resolve(Journal.NAME);
    Files.writeString(journal, Files.readString(journal).replaceFirst("\n2 \\S+", "\n2 99.0"));
    assertThat(run(PLAN).rows()).noneMatch(row -> row.mpf().orElseThrow() == 99);
    assertThat(progress.get(0).resumed()).isEqualTo(2);
  }

  @Test
  void aCancelledStudyKeepsNoHalfSolvedRow() throws IOException {
    AtomicBoolean cancelled = new AtomicBoolean();
    SolveOptions options =
        PLAN.options()
            .withThreads(1)
            .withCancellation(cancelled::get)
            .withProgress(state -> cancelled.compareAndSet(false, state.supply().orElse(0) > 9));
    assertThat(run(with(options)).rows()).isEmpty();
    assertThat(run(PLAN).isComplete()).isTrue();
  }

  @Test
  void refusesRowsOfOtherInputAndKeepsThem() throws IOException {
    run(PLAN);
    List<String> before = csv();
    for (StudyPlan other :
        List.of(
            StudyPlan.of(TRIANGLE.congested(1, 1.0000001), PLAN.study()),
            StudyPlan.of(TRIANGLE, Study.Damage.DEFAULT),
            with(PLAN.options().withTimeLimit(Duration.ofSeconds(1))))) {
      assertThatIOException().isThrownBy(() -> run(other)).withMessageContaining("other input");
    }
    assertThat(csv()).isEqualTo(before);
  }

  @Test
  void resumesWithOtherThreads() throws IOException {
    run(PLAN);
    run(with(PLAN.options().withThreads(7)));
    assertThat(progress.get(0).resumed()).isEqualTo(3);
  }

  @Test
  void replacingStartsAfresh() throws IOException {
    run(PLAN);
    try (StudyFolder open =
        StudyFolder.replace(folder, StudyPlan.of(TRIANGLE, Study.Congestion.DEFAULT))) {
      open.run(state -> {});
    }
    assertThat(csv()).hasSize(17);
  }

  @Test
  void leavesAForeignFileAlone() throws IOException {
    Files.writeString(folder.resolve("results.csv"), "mine");
    assertThatIOException().isThrownBy(() -> run(PLAN)).withMessageContaining("--force");
    assertThat(csv()).containsExactly("mine");
    assertThat(folder.resolve(Journal.NAME)).doesNotExist();
  }

  @Test
  void servesOneStudyAtATime() throws IOException {
    try (StudyFolder first = StudyFolder.open(folder, PLAN)) {
      assertThatIOException()
          .isThrownBy(() -> StudyFolder.replace(folder, PLAN))
          .withMessageContaining("another study is running");
      assertThat(first.run(state -> {}).isComplete()).isTrue();
    }
  }

  @Test
  void rowsMadeElsewhereOutliveAFailureEvenIfTheBaselineCameLate() throws IOException {
    RunMaker failing =
        (plan, runs, finished) -> {
          finished.accept(plan.solve(new Run.Outage("g-b")));
          finished.accept(plan.solve(new Run.Baseline()));
          throw new IOException("gone");
        };
    try (StudyFolder open = StudyFolder.open(folder, PLAN)) {
      assertThatIOException().isThrownBy(() -> open.run(failing, state -> {})).withMessage("gone");
    }
    assertThat(csv()).hasSize(2).last().asString().contains(",optimal,2,");
    assertThat(run(PLAN).isComplete()).isTrue();
    assertThat(progress.get(0).resumed()).isEqualTo(1);
  }

  @Test
  void aNameIsNoFormula() throws IOException {
    Line line = TRIANGLE.lines().get(0).withName("=1+1,\"x\"");
    Network network = TRIANGLE.withLines(List.of(line));
    run(StudyPlan.of(network, Study.Outage.DEFAULT));
    assertThat(csv().get(1)).startsWith("\"'=1+1,\"\"x\"\"\",g,l,0,0,");
  }

  private static StudyPlan with(SolveOptions options) {
    return new StudyPlan(TRIANGLE, PLAN.study(), Problem.MFF, options);
  }

  private StudyResult run(StudyPlan plan) throws IOException {
    progress.clear();
    try (StudyFolder open = StudyFolder.open(folder, plan)) {
      return open.run(progress::add);
    }
  }

  private List<String> csv() {
    try {
      return Files.readAllLines(folder.resolve("results.csv"));
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }
}
