package org.facts.solver.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.facts.solver.Bus;
import org.facts.solver.Equipment;
import org.facts.solver.Line;
import org.facts.solver.Link;
import org.facts.solver.Network;
import org.facts.solver.SolveOptions;
import org.facts.solver.Susceptance;

/**
 * A digest of all that a study's rows depend on. Comments, file names and the number of threads are
 * no part of it.
 */
final class Fingerprint {
  private final MessageDigest digest;

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every Java platform has SHA-256", e);
    }
  }

  static String of(StudyPlan plan) {
    Fingerprint print = new Fingerprint();
    SolveOptions options = plan.options();
    print.add(plan.study().kind(), plan.network().base(), plan.network().buses().size());
    print.add(plan.problem().id(), options.gap());
    print.add(options.engine().id());
    print.add(options.method().id());
    print.add(options.timeLimit().toString());
    print.add(plan.network());
    Design design = Design.of(plan.study());
    for (Run run : plan.runs()) {
      design.parameters(run).forEach(print::add);
    }
    return HexFormat.of().formatHex(print.digest.digest());
  }

  /** Changing these fields or their order would keep existing folders from resuming. */
  private void add(Network network) {
    for (Bus bus : network.buses()) {
      add(bus.name(), bus.generation(), bus.demand());
    }
    for (Line line : network.lines()) {
      Susceptance range = line.susceptance();
      add(line.name(), line.from(), line.to(), line.capacity(), line.shift());
      add(line.open() ? "open" : "closed", range.min(), range.max(), range.nominal());
    }
    add(network.equipment());
  }

  /** A network without any adds nothing. */
  private void add(Equipment equipment) {
    for (Link link : equipment.links()) {
      add(link.name(), link.from(), link.to());
      add(link.open() ? "open link" : "closed link", link.min(), link.max());
    }
    equipment.shifters().forEach((line, range) -> add("shifter", line, range.min(), range.max()));
    equipment.angleLimits().forEach((line, range) -> add("angle", line, range.min(), range.max()));
    equipment.emergencyCapacities().forEach((line, capacity) -> add("emergency", line, capacity));
    equipment.priorities().forEach((bus, weight) -> add("priority", bus, weight));
  }

  private void add(String text, double... numbers) {
    byte[] bytes = text.getBytes(UTF_8);
    ByteBuffer buffer = ByteBuffer.allocate(4 + bytes.length + 8 * numbers.length);
    buffer.putInt(bytes.length).put(bytes);
    for (double number : numbers) {
      buffer.putDouble(number + 0.0);
    }
    digest.update(buffer.array());
  }
}
