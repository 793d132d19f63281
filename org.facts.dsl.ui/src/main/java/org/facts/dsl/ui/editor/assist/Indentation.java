package org.facts.dsl.ui.editor.assist;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;

/** Indents the line after an opening brace, and takes a closing one back, as Format would. */
final class Indentation extends DefaultIndentLineAutoEditStrategy {
  private static final String STEP = "  ";

  @Override
  public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
    if (command.text == null || command.length > 0) {
      return;
    }
    String before = lineBefore(document, command.offset);
    if (TextUtilities.equals(document.getLegalLineDelimiters(), command.text) >= 0) {
      super.customizeDocumentCommand(document, command);
      if (before.stripTrailing().endsWith("{")) {
        command.text += STEP;
      }
    } else if (command.text.equals("}") && before.isBlank() && before.endsWith(STEP)) {
      command.offset -= STEP.length();
      command.length = STEP.length();
    }
  }

  private static String lineBefore(IDocument document, int offset) {
    try {
      int start = document.getLineInformationOfOffset(offset).getOffset();
      return document.get(start, offset - start);
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("There is no offset " + offset, e);
    }
  }
}
