package org.facts.cluster;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.facts.testing.Prerequisites;

/** Spark's own master and workers on 127.0.0.1, which have Spark's jars and none of FLDC's. */
final class Standalone implements AutoCloseable {
  static final Path SPARK = Prerequisites.root().resolve("org.facts.cluster/target/spark");
  private static final Map<String, String> VARIABLES =
      Map.of(
          "SPARK_HOME", SPARK.toString(),
          "SPARK_SCALA_VERSION", "2.13",
          "SPARK_LOCAL_IP", "127.0.0.1",
          "SPARK_LOCAL_HOSTNAME", "127.0.0.1");

  private final Path folder;
  private final int port = freePort();
  private final List<Program> programs = new ArrayList<>();

  Standalone(Path folder) throws IOException {
    this.folder = folder;
  }

  /** A port on 127.0.0.1 on which nothing listens. */
  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      return socket.getLocalPort();
    }
  }

  String url() {
    return "spark://127.0.0.1:" + port;
  }

  Program startMaster() throws Exception {
    Program master = start("master.Master", "--port", Integer.toString(port), "--webui-port", "0");
    master.await(() -> master.err().contains("ALIVE"));
    return master;
  }

  Program startWorker(String name) throws IOException {
    return start(
        "worker.Worker",
        "--cores",
        "1",
        "--memory",
        "1g",
        "--webui-port",
        "0",
        "--work-dir",
        name,
        url());
  }

  /** Whether an executor of this worker has made a batch, which the first task of all is not. */
  boolean hasWorked(String worker) throws IOException {
    if (!Files.exists(folder.resolve(worker))) {
      return false;
    }
    try (Stream<Path> files = Files.walk(folder.resolve(worker), 3)) {
      for (Path log : files.filter(file -> file.endsWith("stderr")).toList()) {
        if (Files.readString(log).lines().filter(it -> it.contains("Finished task")).count() > 1) {
          return true;
        }
      }
    }
    return false;
  }

  /** Runs a class of org.apache.spark.deploy. */
  Program start(String name, String... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of("-Dspark.master.rest.enabled=false"));
    command.addAll(List.of("-cp", SPARK + "/jars/*", "org.apache.spark.deploy." + name));
    command.addAll(List.of(arguments));
    programs.add(Program.start(folder, VARIABLES, command));
    return programs.get(programs.size() - 1);
  }

  @Override
  public void close() {
    programs.forEach(Program::close);
  }
}
