package org.facts.dsl;

import java.util.List;

/**
 * A finding in the text of a file, with what an editor needs to mark and to fix it.
 *
 * @param code its kind, which has a severity
 * @param span the text at fault; for an unknown bus or scenario, the name alone
 * @param message what is wrong and what to do
 * @param replacements texts that would each mend it in place of the span, the likeliest first
 */
public record Issue(IssueCode code, Span span, String message, List<String> replacements) {
  /** Copies the replacements. */
  public Issue {
    replacements = List.copyOf(replacements);
  }
}
