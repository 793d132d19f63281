package org.facts.testing;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** Holds the jars of a package against the Maven coordinates that NOTICE.md names. */
public final class Notices {
  private static final Pattern COORDINATES = Pattern.compile("`([\\w.-]+):([\\w.-]+|\\*)`");

  private Notices() {}

  /** The jars of others in a file that holds a class path. */
  public static List<Path> libraries(Path classPathFile) throws IOException {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(Files.readString(classPathFile).strip())
        .map(Path::of)
        .filter(path -> path.toString().endsWith(".jar"))
        .filter(path -> !path.getFileName().toString().startsWith("org.facts."))
        .toList();
  }

  /** Whether a notice covers this jar, which lies in a Maven repository. */
  public static boolean cover(Path jar, String notices) {
    Path artifact = jar.resolve("../..").normalize();
    Path group = artifact.resolve("..").normalize();
    return COORDINATES
        .matcher(notices)
        .results()
        .filter(named -> group.endsWith(named.group(1).replace('.', '/')))
        .anyMatch(named -> named.group(2).equals("*") || artifact.endsWith(named.group(2)));
  }

  /** The text of NOTICE.md. */
  public static String text() throws IOException {
    return Files.readString(Prerequisites.root().resolve("NOTICE.md"));
  }
}
