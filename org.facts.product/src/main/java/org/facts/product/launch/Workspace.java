package org.facts.product.launch;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/** The folder in which the workbench keeps its settings, its projects and the generated models. */
record Workspace(Path folder) {
  /** The workspace in the place that this system has for a user's application data. */
  static Workspace standard() {
    String system = System.getProperty("os.name");
    Path home = Path.of(variable("HOME", System.getProperty("user.home")));
    String data;
    if (system.startsWith("Windows")) {
      data = variable("LOCALAPPDATA", home.toString());
    } else if (system.startsWith("Mac")) {
      data = home.resolve("Library/Application Support").toString();
    } else {
      data = variable("XDG_DATA_HOME", home.resolve(".local/share").toString());
    }
    return new Workspace(Path.of(data, "fldc", "workspace"));
  }

  /** The folder that the plug-in watches for files that each hold a path to open. */
  Path requests() {
    return folder.resolve(".metadata/open");
  }

  /** Asks the workbench, running or yet to start, to open a path; if empty, the examples. */
  void request(String path) throws IOException {
    Path draft = Files.createTempFile(Files.createDirectories(requests()), "", ".draft");
    Files.writeString(draft, path);
    Files.move(
        draft, draft.resolveSibling(draft.getFileName() + ".path"), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Opens the file whose lock a launcher holds for as long as its workbench runs. */
  FileChannel lockFile() throws IOException {
    return FileChannel.open(
        Files.createDirectories(folder.resolve(".metadata")).resolve("launcher.lock"),
        StandardOpenOption.CREATE,
        StandardOpenOption.WRITE);
  }

  /** Whether a workbench has it open, as one does that has outlived its launcher. */
  boolean isInUse() throws IOException {
    Path file = folder.resolve(".metadata/.lock");
    if (!Files.exists(file)) {
      return false;
    }
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE);
        FileLock lock = channel.tryLock()) {
      return lock == null;
    }
  }

  private static String variable(String name, String otherwise) {
    String value = Objects.requireNonNullElse(System.getenv(name), "");
    return value.isEmpty() ? otherwise : value;
  }
}
