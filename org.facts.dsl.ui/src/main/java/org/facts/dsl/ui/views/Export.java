package org.facts.dsl.ui.views;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ui.Background;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.WorkspaceFiles;
import org.facts.dsl.ui.editor.live.MatchedRuns;
import org.facts.dsl.ui.solving.Reports;
import org.facts.internal.text.AtomicFile;
import org.facts.report.Listing;
import org.facts.runner.Input;

/** Writes a table or the report of an entry's current answer, where the user says. */
record Export(Shell shell, Analysis analysis, MatchedRuns.Entry entry) {
  private static final String TITLE = "Export Results";

  void table(Listing table) {
    String name = table.title().toLowerCase(Locale.ROOT).replace(' ', '-');
    write("-" + name + ".csv", table::csv, file -> {});
  }

  void report() {
    write(".html", () -> analysis.report(entry.answer().orElseThrow()).html(), Reports::open);
  }

  /** Writes a file, whole or not at all, over one that the user has agreed to replace. */
  private void write(String suffix, Supplier<String> text, Consumer<Path> then) {
    Path source = analysis.file();
    String stem = String.valueOf(source.getFileName()).replaceFirst("\\.fldc$", "");
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText(TITLE);
    dialog.setOverwrite(true);
    dialog.setFilterPath(String.valueOf(source.getParent()));
    dialog.setFileName(stem + "-" + entry.target().fileName() + suffix);
    String chosen = dialog.open();
    if (chosen == null) {
      return;
    }
    Background.run(
        "Exporting results",
        () -> {
          try {
            Path file = Path.of(chosen);
            Input.protect(analysis.input().files(), file);
            AtomicFile.write(file, text.get(), AtomicFile.Mode.REPLACE);
            WorkspaceFiles.refresh(file);
            then.accept(file);
          } catch (IOException e) {
            Ui.refuse(TITLE, String.valueOf(e.getMessage()));
          }
        });
  }
}
