package org.facts.dsl.ui;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.facts.dsl.ui.worker.Workers;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;

/** The workbench's one pool of solver processes, which run on this bundle's own libraries. */
public final class Engines {
  private static @Nullable Workers workers;

  private Engines() {}

  /** The pool. Getting it starts no process. */
  public static synchronized Workers workers() {
    if (workers == null) {
      Bundle bundle = Plugin.bundle();
      workers = new Workers(classPath(bundle), Platform.getStateLocation(bundle).toPath());
    }
    return workers;
  }

  static synchronized void shutDown() {
    if (workers != null) {
      workers.close();
    }
  }

  private static List<Path> classPath(Bundle bundle) {
    List<Path> entries = new ArrayList<>();
    for (String entry : bundle.getHeaders().get(Constants.BUNDLE_CLASSPATH).split(",", -1)) {
      try {
        File file =
            entry.equals(".")
                ? FileLocator.getBundleFileLocation(bundle).orElseThrow()
                : new File(FileLocator.toFileURL(bundle.getEntry(entry)).getPath());
        entries.add(file.toPath().toAbsolutePath());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return entries;
  }
}
