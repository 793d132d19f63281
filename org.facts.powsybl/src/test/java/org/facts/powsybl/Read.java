package org.facts.powsybl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.facts.solver.Bus;
import org.facts.solver.Line;
import org.facts.solver.Network;
import org.facts.solver.io.Diagnostic;
import org.facts.solver.io.InvalidInputException;
import org.facts.solver.io.NetworkFile;
import org.facts.solver.io.NetworkReaders;
import org.facts.solver.io.ReadOptions;

/** A file as the reader that knows it has read it. */
record Read(NetworkFile file, List<Diagnostic> notices) {
  static Read of(Path path) throws InvalidInputException {
    List<Diagnostic> notices = new ArrayList<>();
    return new Read(
        NetworkReaders.detect(path).orElseThrow().open(path, ReadOptions.defaults(), notices::add),
        notices);
  }

  /** The one error of a file, which names no class of Java. */
  static Diagnostic error(Path path) {
    InvalidInputException refusal =
        catchThrowableOfType(InvalidInputException.class, () -> of(path));
    assertThat(refusal).as("the refusal of " + path).isNotNull();
    assertThat(refusal.diagnostics()).hasSize(1);
    Diagnostic error = refusal.diagnostics().get(0);
    assertThat(error.message()).doesNotContain("Exception", "java.", "com.powsybl", "null");
    return error;
  }

  static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  Network network() {
    return file.network();
  }

  List<String> buses() {
    return network().buses().stream().map(Bus::name).toList();
  }

  List<String> lines() {
    return network().lines().stream().map(Line::name).toList();
  }

  Bus bus(String name) {
    return network().buses().get(buses().indexOf(name));
  }

  Line line(String name) {
    return network().lines().get(lines().indexOf(name));
  }

  /** The messages with a code, as one text. */
  String said(String code) {
    return String.join(
        "\n",
        notices.stream().filter(it -> it.code().equals(code)).map(Diagnostic::message).toList());
  }
}
