package org.facts.product;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.facts.testing.Prerequisites;

/** A display of the tests' own, since their keystrokes must never reach the user's desktop. */
final class Screen implements AutoCloseable {
  private final Process server;
  private final String name;

  Screen() throws IOException {
    Prerequisites.require(System.getProperty("os.name").equals("Linux"), "Linux");
    Prerequisites.require(hasGtk(), "GTK 3");
    server =
        new ProcessBuilder(
                Prerequisites.program("Xvfb").toString(),
                "-displayfd",
                "1",
                "-screen",
                "0",
                "1680x1050x24",
                "-nolisten",
                "tcp",
                "-noreset")
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
    String number = server.inputReader().readLine();
    if (number == null) {
      throw new IOException("Xvfb did not start");
    }
    name = ":" + number;
  }

  private static boolean hasGtk() {
    String multiarch = System.getProperty("os.arch").replace("amd64", "x86_64") + "-linux-gnu";
    return Stream.of("/usr/lib/" + multiarch, "/usr/lib64", "/usr/lib")
        .anyMatch(folder -> Files.exists(Path.of(folder, "libgtk-3.so.0")));
  }

  /** A process that will show on this display. */
  ProcessBuilder process(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(command)).redirectErrorStream(true);
    builder.environment().remove("WAYLAND_DISPLAY");
    builder.environment().put("DISPLAY", name);
    builder.environment().put("GDK_BACKEND", "x11");
    builder.environment().put("NO_AT_BRIDGE", "1");
    builder.environment().put("GSETTINGS_BACKEND", "memory");
    builder.environment().put("LC_ALL", "C.UTF-8");
    return builder;
  }

  @Override
  public void close() {
    server.destroy();
  }
}
