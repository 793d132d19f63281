package org.facts.testing;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** The test grids that come in libraries' jars. */
public final class Resources {
  private Resources() {}

  /**
   * Copies a file, or a folder with all in it, from the class path into another, and gives the
   * copy.
   */
  public static Path unpack(String name, Path into) throws IOException {
    URL url = Objects.requireNonNull(Resources.class.getResource("/" + name), name);
    JarFile jar = ((JarURLConnection) url.openConnection()).getJarFile();
    for (JarEntry entry : Collections.list(jar.entries())) {
      Path copy = into.resolve(entry.getName());
      if (!entry.isDirectory() && copy.startsWith(into.resolve(name)) && Files.notExists(copy)) {
        Files.createDirectories(copy.getParent());
        try (InputStream in = jar.getInputStream(entry)) {
          Files.copy(in, copy);
        }
      }
    }
    return into.resolve(name);
  }
}
