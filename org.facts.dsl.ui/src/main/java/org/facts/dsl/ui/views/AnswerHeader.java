package org.facts.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.facts.dsl.ui.Ui;
import org.facts.report.Display;
import org.facts.solver.io.Diagnostic;

/**
 * The top of a view of results: the choice of a statement, what its answer is of, its main finding,
 * a filter for the tables, and the warnings that go with it.
 */
final class AnswerHeader {
  private final Composite choices;
  private final Combo choice;
  private final CLabel subject;
  private final Text filter;
  private final Label finding;
  private final CLabel warning;
  private final Link allWarnings;
  private List<String> statements = List.of();
  private List<String> warnings = List.of();

  /** Takes what to do with the name of a chosen statement, and with the words of the filter. */
  AnswerHeader(Composite parent, Consumer<String> choose, Consumer<String> filterBy) {
    Composite header = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(header);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).spacing(6, 0).applyTo(header);
    choices = new Composite(header, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(choices);
    choice =
        addChoice(
            "The statement whose results are shown", index -> choose.accept(statements.get(index)));
    Composite words = new Composite(header, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(words);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(words);
    subject = label(words);
    finding = new Label(words, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .indent(2, 0)
        .applyTo(finding);
    finding.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    filter = new Text(header, SWT.SEARCH | SWT.ICON_CANCEL);
    filter.setMessage("Filter by name or state");
    filter.addListener(SWT.Modify, event -> filterBy.accept(filter.getText()));
    GridDataFactory.swtDefaults().hint(170, SWT.DEFAULT).applyTo(filter);

    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(4, 6, 0, 2).applyTo(row);
    warning = label(row);
    warning.setImage(
        PlatformUI.getWorkbench().getSharedImages().getImage(ISharedImages.IMG_OBJS_WARN_TSK));
    allWarnings = new Link(row, SWT.NONE);
    allWarnings.addListener(
        SWT.Selection,
        event ->
            MessageDialog.openWarning(
                row.getShell(), "Warnings", Ui.literal(String.join("\n\n", warnings))));
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);

    warn(List.of());
  }

  /** Adds a list to choose from, and takes what to do with the index of a chosen item. */
  Combo addChoice(String tooltip, IntConsumer choose) {
    Combo combo = new Combo(choices, SWT.READ_ONLY);
    combo.setToolTipText(tooltip);
    combo.addListener(SWT.Selection, event -> choose.accept(combo.getSelectionIndex()));
    GridDataFactory.swtDefaults().applyTo(combo);
    return combo;
  }

  /** Lists the statements that have been run, with the one that is shown. */
  void offer(List<String> names, Optional<String> shown) {
    statements = names;
    offer(choice, names, shown.map(names::indexOf).orElse(-1));
  }

  /** Fills one of the lists, which is hidden while it leaves no choice. */
  static void offer(Combo combo, List<String> items, int selected) {
    if (!items.equals(List.of(combo.getItems()))) {
      combo.setItems(items.toArray(String[]::new));
      combo.requestLayout();
    }
    combo.select(selected);
    include(combo, items.size() > 1);
  }

  /** Says what the answer is of, and what it comes to. */
  void say(String of, String found) {
    subject.setText(Ui.literal(of));
    if (!finding.getText().equals(Ui.literal(found))) {
      finding.setText(Ui.literal(found));
      finding.requestLayout();
    }
  }

  /** Shows the first warning, and a link to all in full. */
  void warn(List<Diagnostic> all) {
    warnings = all.stream().map(it -> Display.name(it.message())).toList();
    warning.setText(warnings.isEmpty() ? "" : Ui.literal(warnings.get(0)));
    allWarnings.setText("<a>" + Display.count(warnings.size(), "warning") + "…</a>");
    allWarnings.requestLayout();
    include(warning.getParent(), !warnings.isEmpty());
  }

  private static CLabel label(Composite parent) {
    CLabel label = new CLabel(parent, SWT.NONE);
    label.setMargins(2, 0, 2, 0);
    label.setText(" ");
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
    return label;
  }

  private static void include(Control control, boolean included) {
    GridData place = (GridData) control.getLayoutData();
    if (place.exclude == included) {
      place.exclude = !included;
      control.setVisible(included);
      control.requestLayout();
    }
  }
}
