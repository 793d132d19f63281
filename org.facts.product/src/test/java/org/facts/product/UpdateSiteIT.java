package org.facts.product;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.facts.product.assembly.Bundle;
import org.facts.product.assembly.Folders;
import org.facts.product.assembly.P2;
import org.facts.product.launch.Installation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Has p2 make a plain Eclipse, has that install the zipped site itself, and runs tests there. */
class UpdateSiteIT {
  /** These use the engines, the readers and the help, which the plug-in must bring along. */
  private static final String TESTS =
      "WizardsTest,QuestionsTest,FormatsTest,PowsyblImportTest,HelpTest";

  private final Path work = WorkbenchRun.MODULE.resolve("target/plain eclipse");
  private final Path eclipse = work.resolve("eclipse");

  @TestFactory
  List<DynamicTest> inAWorkbenchThatInstalledIt() throws Exception {
    Folders.delete(work);
    Path launcher = installPlainEclipse();
    Path bundles = eclipse.resolve("configuration").resolve(Installation.BUNDLE_LIST);
    assertThat(bundles).content().contains("org.eclipse.ui.ide,").doesNotContain("org.facts");

    String site = "jar:" + Installation.url(Path.of(System.getProperty("fldc.site"))) + "!/";
    List<String> command = new ArrayList<>(List.of(Programs.JAVA, "-jar", launcher.toString()));
    command.addAll(List.of("-application", "org.eclipse.equinox.p2.director", "-consoleLog"));
    command.addAll(List.of("-data", work.resolve("data").toString(), "-repository", site));
    command.addAll(List.of("-installIU", "org.facts.feature.feature.group"));
    Programs.succeed(new ProcessBuilder(command));
    assertThat(bundles).content().contains("org.facts.dsl.ui,");
    assertThat(Folders.files(eclipse.resolve("plugins")))
        .anyMatch(file -> file.toString().matches(".*/org.facts.dsl.ui_[^/]*/NOTICE.md"));
    try (ZipFile zip = new ZipFile(System.getProperty("fldc.site"))) {
      assertThat(zip.stream().map(ZipEntry::getName)).contains("LICENSE", "NOTICE.md");
    }

    return new WorkbenchRun(eclipse, work.resolve("tests"), Map.of())
        .run(System.getProperty("inside", TESTS));
  }

  /** Returns its launcher. */
  private Path installPlainEclipse() throws Exception {
    Path plugins = Files.createDirectories(work.resolve("source/plugins"));
    List<Bundle> platform = new ArrayList<>();
    try (Stream<Path> all = Files.list(WorkbenchRun.WORKBENCH.resolve("plugins"))) {
      for (Path jar : all.filter(Files::isRegularFile).toList()) {
        platform.add(Bundle.read(Files.copy(jar, plugins.resolve(jar.getFileName()))));
      }
    }
    String target = System.getProperty("fldc.platform");
    List<String> parts = List.of(target.split("\\."));
    String repository = Installation.url(work.resolve("platform"));
    P2 p2 = new P2(WorkbenchRun.WORKBENCH, work.resolve("p2"));
    p2.publish(plugins.getParent(), work.resolve("platform"));
    p2.run(
        "publisher.ProductPublisher",
        List.of("-metadataRepository", repository, "-artifactRepository", repository, "-append"),
        List.of("-productFile", product(platform).toString()),
        List.of("-flavor", "tooling", "-configs", target));
    p2.run(
        "director",
        List.of("-repository", repository, "-installIU", "plain", "-profile", "plain"),
        List.of("-destination", eclipse.toString(), "-bundlepool", eclipse.toString()),
        List.of("-profileProperties", "org.eclipse.update.install.features=true"),
        List.of("-p2.ws", parts.get(0), "-p2.os", parts.get(1), "-p2.arch", parts.get(2)));
    return platform.stream()
        .filter(bundle -> bundle.name().equals("org.eclipse.equinox.launcher"))
        .map(bundle -> eclipse.resolve("plugins").resolve(bundle.path().getFileName()))
        .findAny()
        .orElseThrow();
  }

  private Path product(List<Bundle> platform) throws IOException {
    StringBuilder xml = new StringBuilder();
    xml.append("<product uid='plain' version='1.0.0' application='org.eclipse.ui.ide.workbench'");
    xml.append(" useFeatures='false' includeLaunchers='false'><plugins>");
    platform.forEach(bundle -> xml.append("<plugin id='" + bundle.name() + "'/>"));
    xml.append("</plugins><configurations>");
    Bundle.START_LEVELS.forEach(
        (name, level) ->
            xml.append("<plugin id='" + name + "' autoStart='true' startLevel='" + level + "'/>"));
    return Files.writeString(work.resolve("plain.product"), xml + "</configurations></product>");
  }
}
