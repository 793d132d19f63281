package org.facts.dsl.ui.build;

import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.facts.dsl.ide.Finding;
import org.facts.dsl.ui.Plugin;

/** Findings as entries of the Problems view. */
public final class Markers {
  /** The type of our markers. */
  public static final String TYPE = Plugin.ID + ".problem";

  /** The attribute with the finding's code. */
  public static final String CODE = "code";

  /** The workspace refuses a message of more than 65,535 bytes. */
  private static final int LONGEST_MESSAGE = 10_000;

  private Markers() {}

  static void replace(IFile file, List<Finding> findings) throws CoreException {
    file.getWorkspace()
        .run(
            monitor -> {
              file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
              for (Finding finding : findings) {
                add(file, finding);
              }
            },
            null,
            IWorkspace.AVOID_UPDATE,
            null);
  }

  static void add(IFile file, Finding finding) throws CoreException {
    int severity =
        switch (finding.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          default -> IMarker.SEVERITY_INFO;
        };
    String message = finding.message();
    file.createMarker(
        TYPE,
        Map.of(
            IMarker.SEVERITY,
            severity,
            IMarker.MESSAGE,
            message.substring(0, Math.min(message.length(), LONGEST_MESSAGE)),
            IMarker.LINE_NUMBER,
            finding.line(),
            IMarker.CHAR_START,
            finding.span().start(),
            IMarker.CHAR_END,
            finding.span().end(),
            CODE,
            finding.code()));
  }
}
