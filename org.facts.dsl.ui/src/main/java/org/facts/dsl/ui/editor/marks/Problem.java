package org.facts.dsl.ui.editor.marks;

import org.eclipse.jface.text.source.Annotation;
import org.facts.dsl.ide.Finding;

/** A finding of the live analysis, drawn as Eclipse draws every problem. */
public final class Problem extends Annotation {
  Problem(Finding finding) {
    super(type(finding), false, finding.message());
  }

  private static String type(Finding finding) {
    return "org.eclipse.ui.workbench.texteditor."
        + switch (finding.severity()) {
          case ERROR -> "error";
          case WARNING -> "warning";
          case INFO -> "info";
        };
  }
}
