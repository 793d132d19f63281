package org.facts.dsl.ui.build;

import java.io.File;
import java.nio.file.Path;

/** A file's time and size on disk at one moment. Both are 0 for a missing file. */
public record Stamp(Path file, long modified, long size) {
  /** The stamp as it is now. */
  public static Stamp of(Path path) {
    File file = path.toFile();
    return new Stamp(path, file.lastModified(), file.length());
  }

  /** Whether the file has changed, come or gone since. */
  public boolean isOutdated() {
    return !equals(of(file));
  }
}
