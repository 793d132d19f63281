package org.facts.dsl.ui.solving;

import java.nio.file.Path;
import org.eclipse.core.runtime.jobs.Job;
import org.facts.dsl.ide.Answer;

/** The state of the latest run of a {@link Target}. */
public sealed interface Run {
  /** What was run. The run is current for as long as the file gives an equal input. */
  Object input();

  /** One line for the user. */
  String text();

  /** Waiting or under way. */
  record Running(Object input, String text, Job job) implements Run {}

  /** A solve that has ended, by itself or cancelled. */
  record Solved(Object input, Answer answer) implements Run {
    @Override
    public String text() {
      return answer.summary();
    }
  }

  /** A study that has written its report. */
  record Reported(Object input, String text, Path report) implements Run {}

  /** Ended with nothing to show but the reason. */
  record Failed(Object input, String text) implements Run {}
}
