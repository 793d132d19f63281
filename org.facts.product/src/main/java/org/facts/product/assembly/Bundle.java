package org.facts.product.assembly;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** An OSGi bundle: a jar, or a folder with the same content. */
public record Bundle(String name, String version, Path path) {
  /** The bundles that must start before the workbench does, and when. */
  public static final Map<String, Integer> START_LEVELS =
      Map.of(
          "org.eclipse.osgi", -1,
          "org.eclipse.equinox.simpleconfigurator", 1,
          "org.apache.felix.scr", 2,
          "org.eclipse.equinox.common", 2,
          "org.eclipse.equinox.event", 2,
          "org.eclipse.core.runtime", 4);

  /** Reads the name and the version from its manifest. */
  public static Bundle read(Path path) throws IOException {
    Attributes headers = manifest(path).getMainAttributes();
    String name = headers.getValue("Bundle-SymbolicName");
    if (name == null) {
      throw new IOException(path + " is not a bundle. Wrap it with a file in src/main/bnd.");
    }
    return new Bundle(
        name.replaceFirst(";.*", "").strip(), headers.getValue("Bundle-Version"), path);
  }

  /**
   * Writes a bundle as a folder in {@code plugins}, with its libraries inside.
   *
   * @param content a folder with a manifest that lacks the version and the class path
   * @param libraries jars, or the {@code target/classes} folders of modules
   */
  public static Bundle embed(Path content, List<Path> libraries, String version, Path plugins)
      throws IOException {
    String name = read(content).name();
    Path folder = plugins.resolve(name + "_" + version);
    Folders.copy(content, folder);
    List<String> classPath = new ArrayList<>(List.of("."));
    for (Path library : libraries) {
      Files.createDirectories(folder.resolve("lib"));
      if (Files.isDirectory(library)) {
        String entry = "lib/" + library.resolve("../..").normalize().getFileName() + ".jar";
        Folders.pack(library, folder.resolve(entry));
        classPath.add(entry);
      } else {
        String entry = "lib/" + library.getFileName();
        Files.copy(library, folder.resolve(entry));
        classPath.add(entry);
      }
    }
    Manifest manifest = manifest(content);
    manifest.getMainAttributes().putValue("Bundle-Version", version);
    manifest.getMainAttributes().putValue("Bundle-ClassPath", String.join(",", classPath));
    try (OutputStream out = Files.newOutputStream(folder.resolve(JarFile.MANIFEST_NAME))) {
      manifest.write(out);
    }
    return new Bundle(name, version, folder);
  }

  /** Its line in {@code bundles.info}, given where it is: a URI, or a path in the workbench. */
  public String infoLine(String location) {
    return String.join(
        ",",
        name,
        version,
        location,
        String.valueOf(START_LEVELS.getOrDefault(name, 4)),
        String.valueOf(START_LEVELS.containsKey(name)));
  }

  private static Manifest manifest(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      try (InputStream in = Files.newInputStream(path.resolve(JarFile.MANIFEST_NAME))) {
        return new Manifest(in);
      }
    }
    try (JarFile jar = new JarFile(path.toFile(), false)) {
      Manifest manifest = jar.getManifest();
      return manifest == null ? new Manifest() : manifest;
    }
  }
}
