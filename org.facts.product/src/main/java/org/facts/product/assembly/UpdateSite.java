package org.facts.product.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.facts.product.launch.Installation;

/** Publishes the plug-in of an assembled workbench, with its feature, as a zipped p2 site. */
public final class UpdateSite {
  private UpdateSite() {}

  /**
   * Takes this module's folder, the workbench, its platform as ws.os.arch, and the zip to write.
   */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path module = Path.of(arguments[0]);
    Path workbench = Path.of(arguments[1]);
    List<String> platform = List.of(arguments[2].split("\\.", -1));
    Path work = module.resolve("target/update-site");
    Path source = work.resolve("source");
    Path site = work.resolve("site");
    Folders.delete(work);

    Bundle plugin = plugin(workbench);
    Folders.copy(plugin.path(), source.resolve("plugins").resolve(plugin.path().getFileName()));
    Files.writeString(
        Files.createDirectories(source.resolve("features/org.facts.feature"))
            .resolve("feature.xml"),
        Files.readString(module.resolve("src/main/site/feature.xml"))
            .replace("@version@", plugin.version())
            .replace("@os@", platform.get(1))
            .replace("@arch@", platform.get(2)));

    P2 p2 = new P2(workbench, work.resolve("p2"));
    p2.publish(source, site);
    p2.run(
        "publisher.CategoryPublisher",
        List.of("-metadataRepository", Installation.url(site), "-compress"),
        List.of("-categoryQualifier", "org.facts"),
        List.of(
            "-categoryDefinition", Installation.url(module.resolve("src/main/site/category.xml"))));
    for (String notice : List.of("LICENSE", "NOTICE.md")) {
      Files.copy(module.resolveSibling(notice), site.resolve(notice));
    }
    Folders.copy(module.resolveSibling("LICENSES"), site.resolve("LICENSES"));
    Folders.pack(site, Path.of(arguments[3]));
  }

  private static Bundle plugin(Path workbench) throws IOException {
    try (Stream<Path> plugins = Files.list(workbench.resolve("plugins"))) {
      return Bundle.read(
          plugins
              .filter(path -> path.getFileName().toString().startsWith("org.facts.dsl.ui_"))
              .findAny()
              .orElseThrow());
    }
  }
}
