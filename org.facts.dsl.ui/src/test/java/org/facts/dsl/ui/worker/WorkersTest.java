package org.facts.dsl.ui.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.facts.solver.Solution;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkersTest {
  @TempDir Path folder;
  private Workers workers;

  /** Reports its process, and then waits to be cancelled. */
  record Waiting() implements Task<Long, String> {
    @Override
    public String run(Consumer<Long> progress, BooleanSupplier cancelled) {
      progress.accept(ProcessHandle.current().pid());
      while (!cancelled.getAsBoolean()) {
        LockSupport.parkNanos(5_000_000);
      }
      return "the best so far";
    }
  }

  /** Chatters as a native library may, and gives its process. */
  record Noisy() implements Task<Void, Long> {
    @Override
    public Long run(Consumer<Void> progress, BooleanSupplier cancelled) {
      System.out.print("Running presolve, with no end of line");
      System.out.flush();
      return ProcessHandle.current().pid();
    }
  }

  /** Writes to an address that no process owns. */
  record Crashing() implements Task<Void, String> {
    @Override
    public String run(Consumer<Void> progress, BooleanSupplier cancelled) {
      Native.setProtected(false);
      new Pointer(8).setLong(0, 1);
      return "survived";
    }
  }

  record Refused() implements Task<Void, String> {
    @Override
    public String run(Consumer<Void> progress, BooleanSupplier cancelled) throws IOException {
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
    Solution here = new WarmUpTask().run(ignored -> {}, () -> false);
    Solution there = run(new WarmUpTask());
    assertThat(there.network()).isEqualTo(here.network());
    assertThat(there.supply()).isEqualTo(here.supply());
    assertThat(there.buses()).isEqualTo(here.buses());
    assertThat(there.lines()).isEqualTo(here.lines());
    assertThat(there.bottlenecks()).isNotEmpty().isEqualTo(here.bottlenecks());
  }

  @Test
  void keepsOneProcessThroughNoiseRefusalAndCancellation() throws Exception {
    long pid = run(new Noisy());
    assertThatThrownBy(() -> run(new Refused())).hasMessage("The folder is read-only.");
    List<Long> reports = new ArrayList<>();
    assertThat(workers.run(new Waiting(), reports::add, () -> !reports.isEmpty()))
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
                assertThatThrownBy(() -> workers.run(new Waiting(), started::complete, () -> false))
                    .isInstanceOf(TaskFailedException.class));
    ProcessHandle busy = ProcessHandle.of(started.get(60, TimeUnit.SECONDS)).orElseThrow();
    ProcessHandle idle = ProcessHandle.of(run(new Noisy())).orElseThrow();
    assertThat(idle).isNotEqualTo(busy);
    workers.close();
    CompletableFuture.allOf(failed, busy.onExit(), idle.onExit()).get(60, TimeUnit.SECONDS);
  }

  private <R> R run(Task<Void, R> task) throws TaskFailedException {
    return workers.run(task, ignored -> {}, () -> false);
  }
}
