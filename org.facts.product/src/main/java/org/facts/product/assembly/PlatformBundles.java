package org.facts.product.assembly;

import aQute.bnd.osgi.Builder;
import aQute.bnd.osgi.Jar;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Eclipse and its libraries as bundles. Those that Maven Central has as plain jars get wrapped. */
final class PlatformBundles {
  private PlatformBundles() {}

  /**
   * Fills {@code plugins}.
   *
   * @param recipes bnd files, each with a pattern {@code jars} for the file names that it replaces
   */
  static void install(List<Path> jars, List<Path> recipes, Path plugins) throws Exception {
    List<Path> left = new ArrayList<>(jars);
    for (Path recipe : recipes) {
      try (Builder builder = new Builder()) {
        builder.setProperties(recipe.toFile());
        String pattern = builder.getProperty("jars");
        for (Path jar : jars) {
          if (jar.getFileName().toString().matches(pattern)) {
            builder.addClasspath(jar.toFile());
            left.remove(jar);
          }
        }
        Jar wrapped = builder.build();
        if (!builder.isOk()) {
          throw new IOException(recipe + ": " + builder.getErrors());
        }
        wrapped.write(file(plugins, wrapped.getBsn(), wrapped.getVersion()).toFile());
      }
    }
    for (Path jar : left) {
      Bundle bundle = Bundle.read(jar);
      Files.copy(jar, file(plugins, bundle.name(), bundle.version()));
    }
  }

  private static Path file(Path plugins, String name, String version) {
    return plugins.resolve(name + "_" + version + ".jar");
  }
}
