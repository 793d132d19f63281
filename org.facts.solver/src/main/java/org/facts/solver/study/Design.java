package org.facts.solver.study;

import static org.facts.internal.text.Csv.number;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.facts.internal.text.Csv;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.scenario.Amount;

/** The design of an experiment: which runs a kind of study makes, and how it lists them. */
sealed interface Design {
  /** Keeps a typo from filling the memory with runs. */
  long MOST_RUNS = 1_000_000;

  static Design of(Study study) {
    return study.accept(
        new Study.Visitor<Design>() {
          @Override
          public Design congestion(Study.Congestion congestion) {
            return new Factors(congestion);
          }

          @Override
          public Design damage(Study.Damage damage) {
            return new Samples(damage);
          }

          @Override
          public Design devices(Study.Devices devices) {
            return new Approaches(devices);
          }

          @Override
          public Design outage(Study.Outage outage) {
            return new Outages(outage);
          }

          @Override
          public Design trip(Study.Trip trip) {
            return new Trips(trip);
          }
        });
  }

  /** One run for each row, in the order of the parameters. */
  List<Run> runs(Network network);

  /** The first columns of results.csv. */
  String columns();

  /** The cells that tell one of its runs from the others. They are part of the fingerprint. */
  List<String> parameters(Run run);

  /** Whether the unchanged network is solved too, and each row says what it loses against that. */
  boolean hasBaseline();

  /** Throws an {@link IllegalArgumentException} for the user, if the network does not suit. */
  default void check(Network network) {}

  /** Whether the rows are ranked by their loss. */
  default boolean isRanked() {
    return false;
  }

  /** Whether each run differs from the network in one line, so that its best settings are near. */
  default boolean staysNear() {
    return false;
  }

  /** Whether each run also tries every {@link Row.Approach} to MFF. */
  default boolean comparesApproaches() {
    return false;
  }

  /** Every pair of congestion factors. */
  record Factors(Study.Congestion study) implements Design {
    @Override
    public List<Run> runs(Network network) {
      List<Run> runs = new ArrayList<>();
      for (double generation : study.generation()) {
        study.load().forEach(load -> runs.add(new Run.Congestion(generation, load)));
      }
      return runs;
    }

    @Override
    public String columns() {
      return "generation,load";
    }

    @Override
    public List<String> parameters(Run run) {
      Run.Congestion at = (Run.Congestion) run;
      return List.of(number(at.generation()), number(at.load()));
    }

    @Override
    public boolean hasBaseline() {
      return false;
    }
  }

  /** Random samples at each level of damage. */
  record Samples(Study.Damage study) implements Design {
    @Override
    public void check(Network network) {
      if ((long) study.samples() * study.removed().size() > MOST_RUNS) {
        throw new IllegalArgumentException("A study has at most " + MOST_RUNS + " runs.");
      }
      int closed = closedLines(network).size();
      for (Amount amount : study.removed()) {
        if (amount.of(closed) > closed) {
          throw new IllegalArgumentException(
              "Cannot remove " + amount.of(closed) + " of the " + closed + " closed lines.");
        }
      }
    }

    @Override
    public List<Run> runs(Network network) {
      List<Run> runs = new ArrayList<>();
      int closed = closedLines(network).size();
      // On a small network several shares round to one number of lines.
      for (int removed : study.removed().stream().map(a -> a.of(closed)).distinct().toList()) {
        for (int sample = 1; sample <= study.samples(); sample++) {
          runs.add(new Run.Damage(removed, sample, study.seed() + sample - 1));
        }
      }
      return runs;
    }

    @Override
    public String columns() {
      return "removed,sample,seed";
    }

    @Override
    public List<String> parameters(Run run) {
      Run.Damage at = (Run.Damage) run;
      return List.of(
          Integer.toString(at.removed()), Integer.toString(at.sample()), Long.toString(at.seed()));
    }

    @Override
    public boolean hasBaseline() {
      return true;
    }
  }

  /** Every pair of a share and a range of devices, solved in each of the paper's three ways. */
  record Approaches(Study.Devices study) implements Design {
    @Override
    public List<Run> runs(Network network) {
      List<Run> runs = new ArrayList<>();
      for (double share : study.shares()) {
        study.ranges().forEach(range -> runs.add(new Run.Devices(share, range, study.seed())));
      }
      return runs;
    }

    @Override
    public String columns() {
      return "share,range,seed";
    }

    @Override
    public List<String> parameters(Run run) {
      Run.Devices at = (Run.Devices) run;
      return List.of(number(at.share()), number(at.range()), Long.toString(at.seed()));
    }

    @Override
    public boolean hasBaseline() {
      return false;
    }

    @Override
    public boolean comparesApproaches() {
      return true;
    }
  }

  /** Each line out in turn. */
  record Outages(Study.Outage study) implements Design {
    @Override
    public void check(Network network) {
      Set<String> closed = new HashSet<>(closedLines(network));
      for (String name : study.lines()) {
        if (!closed.contains(name)) {
          throw new IllegalArgumentException("There is no closed line named " + name + ".");
        }
      }
    }

    @Override
    public List<Run> runs(Network network) {
      List<String> names = study.lines().isEmpty() ? closedLines(network) : study.lines();
      return names.stream().<Run>map(Run.Outage::new).toList();
    }

    @Override
    public String columns() {
      return "removed,from,to";
    }

    @Override
    public List<String> parameters(Run run) {
      return List.of(Csv.text(((Run.Outage) run).removed()));
    }

    @Override
    public boolean hasBaseline() {
      return true;
    }

    @Override
    public boolean isRanked() {
      return true;
    }

    @Override
    public boolean staysNear() {
      return true;
    }
  }

  /** Each plant and each link out in turn. */
  record Trips(Study.Trip study) implements Design {
    @Override
    public void check(Network network) {
      Set<Run> possible = new HashSet<>(all(network));
      if (possible.isEmpty()) {
        throw new IllegalArgumentException("The network has no generation and no closed link.");
      }
      for (Run.Trip trip : named()) {
        if (!possible.contains(trip)) {
          String what = trip.kind() == Run.Trip.Kind.PLANT ? "bus with generation" : "closed link";
          throw new IllegalArgumentException("There is no " + what + " named " + trip.name() + ".");
        }
      }
    }

    @Override
    public List<Run> runs(Network network) {
      return List.copyOf(named().isEmpty() ? all(network) : named());
    }

    @Override
    public String columns() {
      return "kind,tripped";
    }

    @Override
    public List<String> parameters(Run run) {
      Run.Trip trip = (Run.Trip) run;
      return List.of(trip.kind().id(), Csv.text(trip.name()));
    }

    @Override
    public boolean hasBaseline() {
      return true;
    }

    @Override
    public boolean isRanked() {
      return true;
    }

    private List<Run.Trip> named() {
      return trips(study.plants().stream(), study.links().stream());
    }

    private static List<Run.Trip> all(Network network) {
      return trips(
          network.buses().stream().filter(bus -> bus.generation() > 0).map(Bus::name),
          network.links().stream().filter(link -> !link.open()).map(Link::name));
    }

    private static List<Run.Trip> trips(Stream<String> plants, Stream<String> links) {
      return Stream.concat(
              plants.map(name -> new Run.Trip(Run.Trip.Kind.PLANT, name)),
              links.map(name -> new Run.Trip(Run.Trip.Kind.LINK, name)))
          .toList();
    }
  }

  private static List<String> closedLines(Network network) {
    return network.lines().stream().filter(line -> !line.open()).map(Line::name).toList();
  }
}
