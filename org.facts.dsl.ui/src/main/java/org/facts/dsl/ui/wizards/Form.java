package org.facts.dsl.ui.wizards;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;

/** Rows of a label, a control, and a hint or a button after it. */
final class Form {
  private static final int WIDE = 320;
  private static final int NARROW = 140;

  private final Composite grid;
  private final Runnable changed;

  /** Runs {@code changed} whenever the user changes a control. */
  Form(Composite parent, Runnable changed) {
    this.changed = changed;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(2).applyTo(grid);
  }

  Control control() {
    return grid;
  }

  void heading(String text) {
    WidgetFactory.label(SWT.NONE)
        .text(text)
        .font(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT))
        .layoutData(GridDataFactory.swtDefaults().span(2, 1).indent(0, 8).create())
        .create(grid);
  }

  Text wide(String label, String value) {
    Text text = new Text(row(label), SWT.BORDER);
    text.setText(value);
    text.addListener(SWT.Modify, event -> changed.run());
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(WIDE, SWT.DEFAULT)
        .applyTo(text);
    return text;
  }

  /** A wide field, with a button that fills it in. */
  Text path(String label, String value, Runnable browse) {
    Text text = wide(label, value);
    button(text, "Browse…", browse);
    return text;
  }

  /** Adds a button to the row of a field. */
  void button(Text field, String label, Runnable effect) {
    Composite row = field.getParent();
    WidgetFactory.button(SWT.PUSH).text(label).onSelect(event -> effect.run()).create(row);
    ((GridLayout) row.getLayout()).numColumns = row.getChildren().length;
  }

  /** A paragraph across the form. */
  void note(String text) {
    WidgetFactory.label(SWT.WRAP)
        .text(text)
        .layoutData(GridDataFactory.fillDefaults().span(2, 1).hint(WIDE, SWT.DEFAULT).create())
        .create(grid);
  }

  /** A read-only field of several lines across the form, which takes any spare height. */
  Text box(int lines) {
    Text text = new Text(grid, SWT.BORDER | SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .grab(true, true)
        .hint(WIDE, lines * text.getLineHeight())
        .applyTo(text);
    return text;
  }

  Text text(String label, String value, String hint) {
    Text text = new Text(row(label), SWT.BORDER);
    text.setText(value);
    return hinted(text, hint);
  }

  /** A list to choose from. With the style {@code DROP_DOWN} it also takes what is typed. */
  Combo combo(int style, String label, String hint, String... items) {
    Combo combo = new Combo(row(label), style);
    combo.setItems(items);
    combo.select(0);
    return hinted(combo, hint);
  }

  Spinner spinner(String label, int value, int most, String hint) {
    Spinner spinner = new Spinner(row(label), SWT.BORDER);
    spinner.setValues(value, 0, most, 0, 1, 10);
    return hinted(spinner, hint);
  }

  /** A radio button or a check box, as {@code style} says, on a row of its own. */
  Button choice(int style, String text, boolean selected) {
    Button button =
        WidgetFactory.button(style)
            .text(text)
            .onSelect(event -> changed.run())
            .layoutData(
                GridDataFactory.swtDefaults()
                    .span(2, 1)
                    .indent(style == SWT.CHECK ? 24 : 0, 0)
                    .create())
            .create(grid);
    button.setSelection(selected);
    return button;
  }

  private Composite row(String label) {
    WidgetFactory.label(SWT.NONE).text(label).create(grid);
    Composite row = new Composite(grid, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
    return row;
  }

  private <T extends Control> T hinted(T control, String hint) {
    // A width hint leaves out the trim, which differs between the kinds of control.
    int trim = control.computeSize(NARROW, SWT.DEFAULT).x - NARROW;
    GridDataFactory.swtDefaults().hint(NARROW - trim, SWT.DEFAULT).applyTo(control);
    control.addListener(SWT.Modify, event -> changed.run());
    WidgetFactory.label(SWT.NONE).text(hint).create(control.getParent());
    return control;
  }
}
