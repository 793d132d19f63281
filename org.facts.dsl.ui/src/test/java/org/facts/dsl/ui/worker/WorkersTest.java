package org.facts.dsl.ui.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InvalidClassException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.facts.dsl.FldcFile;
import org.facts.runner.Answer;
import org.facts.runner.Compile;
import org.facts.runner.Factors;
import org.facts.runner.Input;
import org.facts.runner.Monitor;
import org.facts.runner.Report;
import org.facts.runner.Request;
import org.facts.runner.Requests;
import org.facts.runner.RunStudy;
import org.facts.runner.Runner;
import org.facts.runner.Situation;
import org.facts.runner.SolverSettings;
import org.facts.solver.ModelFormat;
import org.facts.solver.Problem;
import org.facts.solver.Progress;
import org.facts.solver.Solution;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Scenario;
import org.facts.solver.study.Study;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkersTest {
  @TempDir Path folder;
  private Workers workers;

  /** Reports its process in place of a bound, and then waits to be cancelled. */
  record Waiting() implements Task<String> {
    @Override
    public String run(Monitor monitor) {
      monitor.solving(new Progress(0, OptionalDouble.empty(), ProcessHandle.current().pid()));
      while (!monitor.isCancelled()) {
        LockSupport.parkNanos(5_000_000);
      }
      return "the best so far";
    }
  }

  /** Chatters as a native library may, and gives its process. */
  record Noisy() implements Task<Long> {
    @Override
    public Long run(Monitor monitor) {
      System.out.print("Running presolve, with no end of line");
      System.out.flush();
      return ProcessHandle.current().pid();
    }
  }

  /** Writes to an address that no process owns. */
  record Crashing() implements Task<String> {
    @Override
    public String run(Monitor monitor) {
      Native.setProtected(false);
      new Pointer(8).setLong(0, 1);
      return "survived";
    }
  }

  record Refused() implements Task<String> {
    @Override
    public String run(Monitor monitor) throws IOException {
      throw new IOException("The folder is read-only.");
    }
  }

  @BeforeEach
  void start() {
    String[] classPath = System.getProperty("java.class.path").split(File.pathSeparator);
    workers = new Workers(Arrays.stream(classPath).map(Path::of).toList(), folder);
  }

  @AfterEach
  void stop() {
    workers.close();
  }

  @Test
  void bringsASolutionBackWhole() throws Exception {
    Request<Answer> request = requests("solve mff").stated().get(0);
    Solution here = new Runner(SolverSettings.NONE, () -> false).run(request).solution();
    Solution there = workers.run(request, SolverSettings.NONE, () -> false).solution();
    assertThat(there.network()).isEqualTo(here.network());
    assertThat(there.supply()).isEqualTo(here.supply());
    assertThat(there.buses()).isEqualTo(here.buses());
    assertThat(there.lines()).isEqualTo(here.lines());
    assertThat(there.bottlenecks()).isNotEmpty().isEqualTo(here.bottlenecks());
  }

  @Test
  void carriesEveryKindOfRequestAndOutcome() throws Exception {
    String statements =
        "scenario s { remove 1 random seed 2 }\nsolve mff switch 1 limit 9 s\nplace 1 range 30% in s";
    Requests requests = requests(statements);
    List<Request<?>> all = new ArrayList<>(requests.stated());
    all.add(new Compile(requests.solve(Problem.MFF, Scenario.NONE), ModelFormat.LP));
    Situation situation = all.get(0).situation();
    for (Study kind : Study.defaults()) {
      all.add(
          new RunStudy(situation, kind, Problem.MFF, SolverSettings.NONE, null)
              .into(folder.resolve(kind.kind()), false));
    }
    for (Request<?> request : all) {
      assertThat(workers.run(request, SolverSettings.NONE, () -> false).request())
          .isEqualTo(request);
    }
  }

  @Test
  void carriesAnswersInAcSecureWithFewMovesAndOfRepairs() throws Exception {
    String text =
        """
        import "valley.m" model full
        link 1-8_10
        scenario s {
          congestion load 1.4
          facts 2-6, 6-7 range 30%
          priority 7 weight 3
          remove 3-4, 5-6
        }
        solve mff ac in s
        solve mff secure in s
        solve mff moves 1 in s
        repair in s
        """;
    Path file = Path.of("../examples/questions.fldc");
    Input input = Input.of(FldcFile.parse(file, text).requireValid());
    List<Request<Answer>> all = new Requests(input, Factors.NONE, SolverSettings.NONE).stated();
    assertThat(all).hasSize(4);
    for (Request<Answer> request : all) {
      Answer answer = workers.run(request, SolverSettings.NONE, () -> false);
      assertThat(answer.request()).isEqualTo(request);
      assertThat(answer.status().hasAnswer()).as(request.activity()).isTrue();
      assertThat(new Report(input, List.of(answer)).json()).contains("\"links\"");
      Answer stopped = workers.run(request, SolverSettings.NONE, () -> true);
      assertThat(stopped.summary()).isNotBlank();
    }
  }

  @Test
  void readsNothingButPlainData() throws Exception {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new Message.Done(new File("a")).writeTo(out);
    assertThatThrownBy(() -> Message.read(out.toString(StandardCharsets.US_ASCII).strip()))
        .isInstanceOf(InvalidClassException.class)
        .hasMessageContaining("REJECTED");
  }

  @Test
  void keepsOneProcessThroughNoiseRefusalAndCancellation() throws Exception {
    long pid = run(new Noisy());
    assertThatThrownBy(() -> run(new Refused())).hasMessage("The folder is read-only.");
    List<Long> reports = new ArrayList<>();
    assertThat(workers.run(new Waiting(), following(reports::add, () -> !reports.isEmpty())))
        .isEqualTo("the best so far");
    assertThat(reports).containsExactly(pid);
    assertThat(pid).isNotEqualTo(ProcessHandle.current().pid());
  }

  @Test
  void outlivesANativeCrash() throws Exception {
    assertThatThrownBy(() -> run(new Crashing()))
        .isInstanceOf(TaskFailedException.class)
        .hasMessageContainingAll("ended unexpectedly", "crash.log");
    assertThat(folder.resolve("crash.log")).content().contains("fatal error");
    assertThat(run(new Noisy())).isPositive();
  }

  @Test
  void runsASecondTaskBesideALongOneAndEndsBothOnClosing() throws Exception {
    CompletableFuture<Long> started = new CompletableFuture<>();
    CompletableFuture<Void> failed =
        CompletableFuture.runAsync(
            () ->
                assertThatThrownBy(
                        () -> workers.run(new Waiting(), following(started::complete, () -> false)))
                    .isInstanceOf(TaskFailedException.class));
    ProcessHandle busy = ProcessHandle.of(started.get(60, TimeUnit.SECONDS)).orElseThrow();
    ProcessHandle idle = ProcessHandle.of(run(new Noisy())).orElseThrow();
    assertThat(idle).isNotEqualTo(busy);
    workers.close();
    CompletableFuture.allOf(failed, busy.onExit(), idle.onExit()).get(60, TimeUnit.SECONDS);
  }

  private static Requests requests(String statements) throws InvalidInputException {
    String grid = "generator g\nbus b\nload l max 30\nline gl_3\nline gb_10^[1,2]\nline bl_10\n";
    FldcFile file = FldcFile.parse(Path.of("grid.fldc"), grid + statements).requireValid();
    return new Requests(Input.of(file), Factors.NONE, SolverSettings.NONE);
  }

  private <R> R run(Task<R> task) throws TaskFailedException {
    return workers.run(task, () -> false);
  }

  private static Monitor following(Consumer<Long> process, BooleanSupplier cancelled) {
    return new Monitor() {
      @Override
      public boolean isCancelled() {
        return cancelled.getAsBoolean();
      }

      @Override
      public void solving(Progress progress) {
        process.accept((long) progress.bound());
      }
    };
  }
}
