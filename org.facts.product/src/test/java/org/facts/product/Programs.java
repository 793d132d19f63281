package org.facts.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

/** Runs a program to its end. */
final class Programs {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  record End(int status, String output) {}

  private Programs() {}

  static End run(ProcessBuilder program) throws Exception {
    Process process = program.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new End(process.waitFor(), output);
  }

  static String succeed(ProcessBuilder program) throws Exception {
    End end = run(program);
    assertThat(end.status()).as(program.command() + "\n" + end.output()).isZero();
    return end.output();
  }
}
