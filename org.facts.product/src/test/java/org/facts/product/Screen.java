package org.facts.product;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.facts.testing.Prerequisites;

/** A display of the tests' own, since their keystrokes must never reach the user's desktop. */
final class Screen implements AutoCloseable {
  private final Process server;
  private final String name;

  Screen() throws IOException {
    Prerequisites.require(System.getProperty("os.name").equals("Linux"), "Linux");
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
