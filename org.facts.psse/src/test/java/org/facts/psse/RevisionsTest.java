package org.facts.psse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.facts.psse.Raw.Read;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.Shifter;
import org.facts.solver.Susceptance;
import org.facts.solver.ac.AcBus;
import org.facts.solver.ac.AcLine;
import org.facts.solver.ac.AcLink;
import org.facts.solver.ac.Admittance;
import org.facts.solver.ac.Power;
import org.facts.solver.ac.ReactiveRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each revision's fields and sections, and files that do not name theirs. */
class RevisionsTest {
  private final Raw raw;

  RevisionsTest(@TempDir Path folder) {
    raw = new Raw(folder);
  }

  @ParameterizedTest
  @ValueSource(ints = {29, 30, 31, 32, 33, 34, 35, 36})
  void everyRevisionGivesTheSameGrid(int revision) throws Exception {
    Read read = raw.read(Raw.sample(revision));
    Network network = read.network();
    assertThat(network.buses())
        .containsExactly(new Bus("1", 200, 0), new Bus("2", 0, 0), new Bus("3", 0, 150));
    assertThat(network.lines())
        .extracting(Line::name, Line::capacity, Line::shift, Line::open)
        .containsExactly(
            tuple("1-2", 90.0, 0.0, false),
            tuple("1-2#3", 90.0, 0.0, true),
            tuple("2-3#T1", 70.0, 5.0, false),
            tuple("FACTS1", 30.0, 0.0, false));
    assertThat(read.line("2-3#T1").susceptance().nominal())
        .isCloseTo(1 / (0.05 * 1.6 * 1.25), within(1e-12));
    assertThat(read.line("FACTS1").susceptance())
        .isEqualTo(new Susceptance(5, Double.POSITIVE_INFINITY, 5));
    assertThat(network.shifter(2)).contains(new Shifter(-15, 20));
    assertThat(network.equipment().emergencyCapacities())
        .isEqualTo(Map.of(0, 110.0, 1, 110.0, 2, 85.0));
    assertThat(network.links())
        .containsExactly(
            new Link("DC1", 0, 2, 0, 25, false), new Link("SOUND", 0, 2, -15, 15, false));
    assertThat(read.ac().buses().values())
        .extracting(bus -> bus.shunt().susceptance(), bus -> bus.stored().angle(), AcBus::reference)
        .containsExactly(tuple(0.0, 0.0, true), tuple(0.12, -2.5, false), tuple(0.2, -4.0, false));
    assertThat(read.ac().of(read.bus("1")).generator())
        .isEqualTo(new AcBus.Generator(new ReactiveRange(-40, 80), 1.02, new Power(120, 10)));
    assertThat(read.ac().of(read.line("1-2")))
        .isEqualTo(
            AcLine.PLAIN
                .withResistance(0.01)
                .withShunts(new Admittance(0, 0.03), new Admittance(0, 0.02)));
    assertThat(read.ac().ofLink("SOUND"))
        .isEqualTo(new AcLink(new ReactiveRange(-6, 8), new ReactiveRange(-4, 5), 10));
    assertThat(read.file().busLabel(0)).contains("NORTH, A/B");
    assertThat(read.file().lineLabel(2)).contains("transformer, circuit T1, MILL PST");
    assertThat(read.codes()).doesNotContain("section-order", "guessed-revision", "left-out");
  }

  @ParameterizedTest
  @ValueSource(ints = {29, 30, 31, 32, 33, 34, 35, 36})
  void sectionsNeedNoComments(int revision) throws Exception {
    Read plain = raw.read(Raw.sample(revision).replaceAll(" / END.*", ""));
    Read commented = raw.read(Raw.sample(revision));
    assertThat(plain.network()).isEqualTo(commented.network());
    assertThat(plain.ac()).isEqualTo(commented.ac());
  }

  @ParameterizedTest
  @ValueSource(ints = {29, 30, 31, 32, 33})
  void aMissingRevisionShowsInTheBuses(int revision) throws Exception {
    Read guessed = raw.read(Raw.sample(revision).replaceFirst("0, 100.0.*", "0, 100.0"));
    assertThat(guessed.network()).isEqualTo(raw.read(Raw.sample(revision)).network());
    assertThat(guessed.codes()).contains("guessed-revision");
  }

  @Test
  void revisionsFrom34CannotBeToldApart() throws Exception {
    assertThat(raw.error(Raw.sample(35).replace("0, 100.0, 35, 0, 0, 50.0", "0, 100.0")).code())
        .isEqualTo("unsupported-revision");
  }

  @Test
  void aCommentNamesTheSectionAfterAMissingOne() throws Exception {
    String text = Raw.sample(35).replace(", BEGIN SYSTEM SWITCHING DEVICE DATA\n0 /", ",");
    Read read = raw.read(text);
    assertThat(read.network()).isEqualTo(raw.read(Raw.sample(35)).network());
    assertThat(read.codes()).contains("section-order");
  }

  @Test
  void theHeaderMarksChangesAndCurrents() throws Exception {
    assertThat(raw.read(Raw.sample(33).replace("0, 100.0, 33, 0, 0", "1, 100.0, 33, 0, 1")).codes())
        .contains("change-case", "current-ratings");
  }
}
