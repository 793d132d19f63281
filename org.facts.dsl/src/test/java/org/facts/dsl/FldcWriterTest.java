package org.facts.dsl;

import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.facts.dsl.Texts.valid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.facts.solver.AngleLimit;
import org.facts.solver.Bus;
import org.facts.solver.Equipment;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.NetworkBuilder;
import org.facts.solver.Shifter;
import org.facts.solver.Susceptance;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.scenario.Change;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FldcWriterTest {
  private static final List<String> NAMES =
      List.of(
          "a",
          "b",
          "a-b",
          "b-a",
          "a-b#2",
          "1",
          "007",
          "1e5",
          "e",
          "inf",
          "line",
          "bus",
          "all",
          "Łódź 400",
          "o\u0308",
          "\u0308",
          "ö",
          "\"",
          "\\",
          "\\u0041",
          "a\nb",
          "//",
          "“x”",
          "\uD800",
          "😀",
          "\uFFFF",
          " ");

  @Test
  void writesTheShortestStatementsWithTheirComments() {
    Network network =
        valid(
                "base 100 generator g bus l demand 0.10 line gl^[1,3] nominal 2 line gl_1e-7 as t open")
            .network();
    String text =
        new FldcWriter()
            .withHeader(List.of("From a case.", ""))
            .withBusComments(bus -> bus == 0 ? "Riverside" : "")
            .withLineComments(line -> "branch " + (line + 1))
            .write(network);
    assertThat(text)
        .isEqualTo(
            """
            // From a case.
            //
            base 100

            generator g // Riverside
            load l max 0.1

            line g-l_1^[1,3] // branch 1
            line g-l_1e-7^1 as t open // branch 2
            """);
  }

  /** The round trip of random networks below covers only the fields that it knows of. */
  @Test
  void theLanguageKnowsEveryFieldOfANetwork() {
    assertThat(
            Stream.of(
                Network.class,
                Bus.class,
                Line.class,
                Susceptance.class,
                Equipment.class,
                Link.class))
        .flatMap(type -> List.of(type.getRecordComponents()))
        .map(field -> field.getName())
        .as(
            "Read a new field in Buses or Lines, write it in FldcWriter, and vary it in randomNetwork")
        .containsExactly(
            "name base buses lines equipment name generation demand name from to capacity susceptance shift open min max nominal links shifters angleLimits emergencyCapacities priorities name from to min max open"
                .split(" "));
  }

  @Test
  void aCommentCannotLeaveItsLine() {
    Network network = valid("bus a").network();
    String comment = "x\nbus b\rbus c\u2028bus d\u0000 */ /*";
    String text =
        new FldcWriter()
            .withHeader(List.of(comment))
            .withBusComments(bus -> comment)
            .write(network);
    assertThat(valid(text).network()).isEqualTo(network);
    assertThat(text).doesNotContain("\u0000", "\u2028");
  }

  @Test
  void randomNetworksReadBackEqualAndFormatted() {
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      Network network = randomNetwork(random);
      String text = new FldcWriter().write(network);
      assertThat(valid(text).network()).as(text).isEqualTo(network);
      assertThat(Syntax.format(text)).isEqualTo(text);
      for (int line = 0; line < network.lines().size(); line++) {
        String scenario = "scenario s { remove " + Syntax.lineReference(network, line) + " }";
        assertThat(valid(text + scenario).scenarios().get(0).changes())
            .as(text + scenario)
            .containsExactly(new Change.RemoveLines(List.of(network.lines().get(line).name())));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"known", "bench"})
  void theReferenceNetworksReadAndReadBackEqual(String folder)
      throws IOException, InvalidInputException {
    try (Stream<Path> files = Files.list(Prerequisites.shared(folder))) {
      List<Path> networks = files.filter(file -> file.toString().endsWith(".fldc")).toList();
      assertThat(networks).isNotEmpty();
      for (Path file : networks) {
        FldcFile read = FldcFile.read(file).requireValid();
        assertThat(valid(new FldcWriter().write(read.network())).network())
            .isEqualTo(read.network());
        assertThat(Syntax.format(read.text())).isEqualTo(read.text());
      }
    }
  }

  private static Network randomNetwork(Random random) {
    List<String> names = new ArrayList<>(NAMES);
    Collections.shuffle(names, random);
    NetworkBuilder builder =
        Network.builder().name(names.get(3)).base(0.5 + random.nextInt(3) / 2.0);
    names.subList(0, 3).forEach(name -> builder.bus(name, size(random), size(random)));
    for (int i = 0; i < 5; i++) {
      int from = random.nextInt(3);
      String to = names.get((from + 1 + random.nextInt(2)) % 3);
      String label = names.get(4 + i) + (names.get(4 + i).contains("-") ? "!" : "");
      builder.line(
          names.get(from),
          to,
          size(random),
          susceptance(random),
          line -> vary(line, label, random));
    }
    String linkLabel = names.get(9) + "?";
    builder.link(names.get(0), names.get(1), -size(random), size(random));
    builder.link(
        names.get(2),
        names.get(0),
        -5,
        5,
        link -> random.nextBoolean() ? link : link.withName(linkLabel).opened());
    builder.priority(names.get(random.nextInt(3)), 0.5 + random.nextInt(3) / 2.0);
    return equipped(builder.build(), random);
  }

  private static Network equipped(Network network, Random random) {
    Equipment.Builder equipment = network.equipment().toBuilder();
    for (int index = 0; index < network.lines().size(); index++) {
      Line line = network.lines().get(index);
      double angle = size(random);
      switch (random.nextInt(5)) {
        case 0 ->
            equipment.shifter(
                index, new Shifter(line.shift() - random.nextInt(3), line.shift() + 1));
        case 1 ->
            equipment.angleLimit(
                index, new AngleLimit(-angle, random.nextBoolean() ? angle : size(random)));
        case 2 -> equipment.emergencyCapacity(index, line.capacity() + size(random));
        default -> {}
      }
    }
    return network.withEquipment(equipment.build());
  }

  private static Line vary(Line line, String label, Random random) {
    Line named = random.nextInt(3) == 0 ? line.withName(label) : line;
    return random.nextBoolean() ? named : named.withShift(random.nextGaussian()).opened();
  }

  private static Susceptance susceptance(Random random) {
    double sign = random.nextBoolean() ? 1 : -1;
    double[] values =
        Stream.generate(() -> sign * size(random))
            .limit(3)
            .mapToDouble(value -> value)
            .sorted()
            .toArray();
    return random.nextBoolean()
        ? Susceptance.range(values[0], values[2])
        : new Susceptance(values[0], values[2], values[1]);
  }

  private static double size(Random random) {
    return switch (random.nextInt(4)) {
      case 0 -> 0;
      case 1 -> POSITIVE_INFINITY;
      case 2 -> random.nextInt(100) / 10.0;
      default -> Math.scalb(random.nextDouble(), random.nextInt(2000) - 1000);
    };
  }
}
