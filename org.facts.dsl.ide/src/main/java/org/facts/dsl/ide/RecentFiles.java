package org.facts.dsl.ide;

import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.facts.dsl.FldcFile;

/** Parses texts, and remembers the latest of a few files so that their imports are read once. */
final class RecentFiles {
  private static final int MOST = 8;
  private static final Map<Path, SoftReference<FldcFile>> LATEST = new LinkedHashMap<>();

  private RecentFiles() {}

  static FldcFile parse(Path path, String text) {
    FldcFile file =
        latest(path).map(last -> last.reparse(text)).orElseGet(() -> FldcFile.parse(path, text));
    if (!file.dependencies().isEmpty()) {
      keep(path, file);
    }
    return file;
  }

  private static synchronized Optional<FldcFile> latest(Path path) {
    return Optional.ofNullable(LATEST.get(path)).map(SoftReference::get);
  }

  private static synchronized void keep(Path path, FldcFile file) {
    LATEST.remove(path);
    LATEST.put(path, new SoftReference<>(file));
    if (LATEST.size() > MOST) {
      LATEST.remove(LATEST.keySet().iterator().next());
    }
  }
}
