package org.facts.dsl.ui.editor.marks;

import java.util.Arrays;
import org.eclipse.jface.text.DocumentEvent;

/**
 * Rising offsets that follow edits. Tens of thousands of them cost a keystroke one pass over an
 * array, where as many of the document's own positions would stall it.
 */
final class Anchors {
  private final int[] offsets;
  private final boolean[] deleted;

  Anchors(int[] offsets) {
    this.offsets = offsets.clone();
    this.deleted = new boolean[offsets.length];
    Arrays.sort(this.offsets);
  }

  /** Each anchor sticks to the character at its offset, and is deleted with it. */
  void follow(DocumentEvent edit) {
    int end = edit.getOffset() + edit.getLength();
    int growth = (edit.getText() == null ? 0 : edit.getText().length()) - edit.getLength();
    for (int i = firstFrom(edit.getOffset()); i < offsets.length; i++) {
      if (offsets[i] < end) {
        offsets[i] = edit.getOffset();
        deleted[i] = true;
      } else {
        offsets[i] += growth;
      }
    }
  }

  /** The index of the first anchor at or after {@code offset}; their number if there is none. */
  int firstFrom(int offset) {
    int low = 0;
    int high = offsets.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (offsets[middle] < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  int offset(int index) {
    return offsets[index];
  }

  boolean isDeleted(int index) {
    return deleted[index];
  }
}
