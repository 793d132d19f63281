package org.facts.runner;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.facts.internal.solving.BesideMpf;
import org.facts.solver.Network;
import org.facts.solver.SolveOptions;
import org.facts.solver.Solver;
import org.facts.solver.study.RunMaker;
import org.facts.solver.study.StudyFolder;

/**
 * Runs the requests of one command, or of one click. This is the one place that shares out time:
 *
 * <ul>
 *   <li>Each request has its own time limit, unless all must {@linkplain #finishWithin finish
 *       within} one. Then the linear programs come first, and the searches share the rest equally.
 *   <li>The MPF that shows the gain of MFF or IM is solved first, within the time of that request,
 *       unless an earlier request has solved it.
 *   <li>A linear program that shares its time with a search is solved {@linkplain BesideMpf#briefly
 *       briefly}.
 * </ul>
 *
 * <p>It throws what {@link Solver#solve} throws. The message of an {@link IOException} is for the
 * user. One thread uses a runner.
 */
public final class Runner {
  /** How much of the MPF beside MFF or IM will be shown. */
  public enum Comparison {
    NONE,
    SUPPLY,
    WITH_BOTTLENECKS
  }

  private final SolverSettings preferences;
  private final Monitor monitor;
  private final List<Baseline> baselines = new ArrayList<>();
  private final IdentityHashMap<RunStudy, StudyFolder> reserved = new IdentityHashMap<>();
  private Comparison comparison = Comparison.WITH_BOTTLENECKS;
  private RunMaker runMaker = RunMaker.THREADS;
  private Optional<TimeBudget> sharedTime = Optional.empty();

  /** What a request sets wins over the preferences. */
  public Runner(SolverSettings preferences, Monitor monitor) {
    this.preferences = preferences;
    this.monitor = monitor;
  }

  /** Sets how much of the MPF is solved, so that no time goes on what will not be shown. */
  public void compare(Comparison wanted) {
    comparison = wanted;
  }

  /** Makes all requests share this time, from now, in place of their own limits. */
  public void finishWithin(Duration limit) {
    sharedTime = Optional.of(TimeBudget.of(limit));
  }

  /** Sets where the studies that have a folder make their runs; by default on local threads. */
  public void makeRunsOn(RunMaker maker) {
    runMaker = maker;
  }

  /** Runs one request. */
  public <O extends Outcome> O run(Request<O> request) throws IOException {
    return run(request, List.of());
  }

  /** The outcomes, in the order of the requests. After a cancellation the rest are unknown. */
  public <O extends Outcome> List<O> runAll(List<Request<O>> requests) throws IOException {
    List<Request<O>> order =
        requests.stream().sorted(Comparator.comparing(Request::isSearch)).toList();
    IdentityHashMap<Request<O>, O> outcomes = new IdentityHashMap<>();
    for (int i = 0; i < order.size(); i++) {
      outcomes.put(order.get(i), run(order.get(i), order.subList(i + 1, order.size())));
    }
    return requests.stream().map(outcomes::get).toList();
  }

  /** Opens a study's folder before its turn, so that a refusal does not come after hours. */
  public void reserve(RunStudy study) throws IOException {
    reserved.put(study, study.open(preferences, monitor));
  }

  /** Closes the reserved folders of the studies that have not run. */
  public void release() throws IOException {
    for (StudyFolder folder : reserved.values()) {
      folder.close();
    }
    reserved.clear();
  }

  SolverSettings preferences() {
    return preferences;
  }

  Monitor monitor() {
    return monitor;
  }

  RunMaker runMaker() {
    return runMaker;
  }

  Comparison comparison() {
    return comparison;
  }

  /** The study's open folder, for the caller to close. */
  StudyFolder folder(RunStudy study) throws IOException {
    StudyFolder folder = reserved.remove(study);
    return folder == null ? study.open(preferences, monitor) : folder;
  }

  /** What the requests about this network share. */
  Baseline baseline(Network network) {
    for (Baseline baseline : baselines) {
      if (baseline.isOf(network)) {
        return baseline;
      }
    }
    baselines.add(new Baseline(network));
    return baselines.get(baselines.size() - 1);
  }

  private <O extends Outcome> O run(Request<O> request, List<Request<O>> later) throws IOException {
    monitor.began(request);
    List<Network> searchedLater =
        later.stream().filter(Request::isSearch).map(next -> next.situation().network()).toList();
    SolveOptions options =
        request
            .settings()
            .over(preferences)
            .over(SolveOptions.defaults())
            .withCancellation(monitor::isCancelled)
            .withProgress(monitor::solving);
    int shares = request.isSearch() ? 1 + searchedLater.size() : 1;
    Duration time = sharedTime.map(all -> all.left().dividedBy(shares)).orElse(options.timeLimit());
    return request.run(
        new Turn(this, options, TimeBudget.of(time), sharedTime.isPresent(), searchedLater));
  }
}
