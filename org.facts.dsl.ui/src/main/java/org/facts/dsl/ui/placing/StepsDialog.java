package org.facts.dsl.ui.placing;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.views.NetworkView;
import org.facts.report.Display;
import org.facts.report.PlanSummary;
import org.facts.report.Provenance;
import org.facts.runner.Answer;
import org.facts.runner.Place;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.facts.solver.planning.Plan;
import org.facts.solver.planning.Step;

/**
 * Shows the gain of each further device, and offers to write the ranges of the selected step into
 * the file. It is modeless, so that the diagram can be explored beside it.
 */
final class StepsDialog extends Dialog {
  /** The length of the curve's longest bar. */
  private static final int BAR = 12;

  private final FldcEditor editor;
  private final Consumer<Step> write;
  private final Answer answer;
  private final Plan plan;
  private final PlanSummary summary;

  private Step chosen;

  StepsDialog(FldcEditor editor, Place.Placed answer, Consumer<Step> write) {
    super(editor.getSite().getShell());
    setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
    setBlockOnOpen(false);
    this.editor = editor;
    this.write = write;
    this.answer = answer;
    plan = answer.plan();
    summary = PlanSummary.of(plan);
    chosen = plan.best();
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText("Placement");
    editor.viewer().getTextWidget().addListener(SWT.Dispose, event -> close());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    Provenance provenance = editor.analysis().latest().orElseThrow().report(answer).provenance();
    paragraph(area, provenance.describe(answer.results().get(0)));
    paragraph(area, finding());
    Table table = new Table(area, SWT.BORDER | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    String supply = plan.solutions().size() > 1 ? "Mean supply" : "Supply";
    for (String header : List.of("Devices", supply, "Gain", "Gap", "Total gain", "Lines")) {
      new TableColumn(table, table.getColumnCount() < 4 ? SWT.RIGHT : SWT.LEFT).setText(header);
    }
    plan.steps().forEach(step -> new TableItem(table, SWT.NONE).setText(cells(step)));
    List.of(table.getColumns()).forEach(TableColumn::pack);
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(SWT.DEFAULT, table.getItemHeight() * Math.min(12, plan.steps().size() + 2))
        .applyTo(table);
    Label ranges = paragraph(area, ranges());
    table.setSelection(plan.steps().size() - 1);
    table.addListener(
        SWT.Selection,
        event -> {
          if (table.getSelectionIndex() >= 0) {
            choose(plan.steps().get(table.getSelectionIndex()));
            ranges.setText(Ui.literal(ranges()));
            ranges.requestLayout();
          }
        });
    return area;
  }

  private Label paragraph(Composite area, String text) {
    Label label = new Label(area, SWT.WRAP);
    label.setText(Ui.literal(text));
    GridDataFactory.fillDefaults()
        .hint(convertWidthInCharsToPixels(90), SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  /** The diagram turns to a line that the step adds. */
  private void choose(Step step) {
    chosen = step;
    getButton(IDialogConstants.OK_ID).setEnabled(!step.lines().isEmpty());
    step.lines().stream()
        .filter(line -> !plan.steps().get(step.count() - 1).lines().contains(line))
        .findFirst()
        .map(line -> new Element(Element.Kind.LINE, name(line)))
        .ifPresent(line -> NetworkView.reveal(editor.getSite().getPage(), line));
  }

  private String ranges() {
    return chosen.lines().isEmpty()
        ? "This step has no ranges to write."
        : chosen.lines().stream()
            .map(line -> Display.isolated(name(line)))
            .collect(Collectors.joining(", ", "The selected step puts devices on ", "."));
  }

  private String name(int line) {
    return answer.situation().network().lines().get(line).name();
  }

  private String finding() {
    if (!plan.best().status().hasAnswer()) {
      return "The placement is " + plan.best().status().id() + ". " + answer.explanation();
    }
    String headline = summary.headline();
    return Character.toUpperCase(headline.charAt(0))
        + headline.substring(1)
        + ". No placement of up to "
        + plan.best().count()
        + " supplies more than "
        + value(plan.best().bound())
        + "."
        + answer.failure().map(failure -> " " + failure).orElse("");
  }

  /** One scenario with priorities makes the mean over the scenarios a weighted one. */
  private String value(OptionalDouble value) {
    Network network =
        plan.solutions().stream()
            .map(Solution::network)
            .max(Comparator.comparing(Network::hasPriorities))
            .orElseThrow();
    return Display.value(network, value);
  }

  private String[] cells(Step step) {
    return new String[] {
      String.valueOf(step.count()),
      Display.megawatts(step.supply()),
      value(summary.gain(step)),
      Display.percent(step.gap()),
      "█".repeat((int) Math.round(BAR * summary.share(step))),
      Display.name(summary.change(step))
    };
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    // No button is the default, since the dialog may open while the user is typing.
    createButton(parent, IDialogConstants.OK_ID, "&Write Ranges into the File", false)
        .setEnabled(!chosen.lines().isEmpty());
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
  }

  @Override
  protected void okPressed() {
    super.okPressed();
    write.accept(chosen);
  }
}
