package org.facts.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** A Java process that a test has started, with its output in files. */
record Program(Process process, Path outFile, Path errFile) implements AutoCloseable {
  static final String QUICK_START = "-XX:+UseSerialGC -XX:TieredStopAtLevel=1";
  private static final Duration PATIENCE = Duration.ofMinutes(5);

  /** 127.0.0.1 as /proc/net writes it, for IPv4 and within IPv6. */
  private static final Set<String> LOOPBACK =
      Set.of("0100007F", "0000000000000000FFFF00000100007F");

  static Program start(Path folder, Map<String, String> variables, List<String> arguments)
      throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of(QUICK_START.split(" ", -1)));
    command.add("-Djava.io.tmpdir=" + folder);
    command.addAll(arguments);
    Path out = Files.createTempFile(folder, "out", ".txt");
    Path err = Files.createTempFile(folder, "err", ".txt");
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
    builder.environment().putAll(variables);
    builder.redirectOutput(out.toFile()).redirectError(err.toFile());
    return new Program(builder.start(), out, err);
  }

  String out() throws IOException {
    return Files.readString(outFile);
  }

  String err() throws IOException {
    return Files.readString(errFile);
  }

  /** Waits for something that must happen while this process runs. */
  void await(Callable<Boolean> condition) throws Exception {
    Instant deadline = Instant.now().plus(PATIENCE);
    while (!condition.call()) {
      assertThat(process.isAlive() && Instant.now().isBefore(deadline)).as(err()).isTrue();
      Thread.sleep(50);
    }
  }

  void endsWith(int status) throws Exception {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as(err()).isTrue();
    assertThat(process.exitValue()).as(err()).isEqualTo(status);
  }

  /** Checks the local address of each TCP and UDP socket of this process and of its children. */
  void usesOnlyLoopback() throws IOException {
    List<String> addresses = new ArrayList<>();
    for (ProcessHandle each : family()) {
      List<String> open = openFiles(each);
      for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
        Path file = Path.of("/proc/net", table);
        (Files.exists(file) ? Files.readAllLines(file) : List.<String>of())
            .stream()
                .skip(1)
                .map(line -> line.strip().split(" +"))
                .filter(fields -> open.contains("socket:[" + fields[9] + "]"))
                .forEach(fields -> addresses.add(fields[1].substring(0, fields[1].indexOf(':'))));
      }
    }
    assertThat(addresses).isNotEmpty().isSubsetOf(LOOPBACK);
  }

  /** Kills it and its children, as a power cut would. */
  @Override
  public void close() {
    family().forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  private List<ProcessHandle> family() {
    return Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
  }

  private static List<String> openFiles(ProcessHandle process) {
    List<String> targets = new ArrayList<>();
    Path folder = Path.of("/proc/" + process.pid() + "/fd");
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      try {
        targets.add(Files.readSymbolicLink(folder.resolve(name)).toString());
      } catch (IOException closedMeanwhile) {
        // It is no open socket.
      }
    }
    return targets;
  }
}
