package org.facts.product.assembly;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.facts.product.launch.Installation;

/**
 * The p2 applications of a workbench, which need no display.
 *
 * @param scratch for their workspace and their output
 */
public record P2(Path workbench, Path scratch) {
  /** Adds the bundles in {@code source/plugins} and the features in {@code source/features}. */
  public void publish(Path source, Path repository) throws IOException, InterruptedException {
    String uri = Installation.url(repository);
    run(
        "publisher.FeaturesAndBundlesPublisher",
        List.of("-source", source.toString(), "-publishArtifacts", "-compress"),
        List.of("-metadataRepository", uri, "-metadataRepositoryName", "FLDC"),
        List.of("-artifactRepository", uri, "-artifactRepositoryName", "FLDC"));
  }

  /** Runs the application {@code org.eclipse.equinox.p2.NAME}, with groups of arguments. */
  @SafeVarargs
  public final void run(String name, List<String>... arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(new Installation(workbench).command(scratch, List.of(), List.of()));
    command.addAll(List.of("-consoleLog", "-application", "org.eclipse.equinox.p2." + name));
    for (List<String> group : arguments) {
      command.addAll(group);
    }
    Path output = scratch.resolve("output.txt");
    Process process =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    if (process.waitFor() != 0) {
      throw new IOException(name + " failed:\n" + Files.readString(output));
    }
  }
}
