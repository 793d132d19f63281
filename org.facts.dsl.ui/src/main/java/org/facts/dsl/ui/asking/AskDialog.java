package org.facts.dsl.ui.asking;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.facts.dsl.ui.Ui;
import org.facts.internal.request.Variant;
import org.facts.report.Display;
import org.facts.solver.Problem;

/** Asks for the scenario of a question, and for what else its statement takes. */
final class AskDialog extends Dialog {
  private final List<String> scenarios;
  private final Optional<String> objection;
  private Question question;

  /** Gives the question that the controls hold. */
  private Supplier<Question> read;

  /**
   * Starts with the values of a question.
   *
   * @param scenarios the names to choose from, of which an empty one is the network as it is
   * @param objection why that question could not be asked
   */
  AskDialog(Shell parent, Question question, List<String> scenarios, Optional<String> objection) {
    super(parent);
    this.question = question;
    this.scenarios = scenarios;
    this.objection = objection;
    read = () -> question;
  }

  Question question() {
    return question;
  }

  @Override
  protected void configureShell(Shell shell) {
    super.configureShell(shell);
    shell.setText(question.title());
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    Composite area = (Composite) super.createDialogArea(parent);
    ((GridLayout) area.getLayout()).numColumns = 2;
    paragraph(area, question.purpose() + " The question is added to the file as a statement.");
    Variant variant = question.variant();
    Supplier<String> scenario = scenario(area);
    Supplier<Integer> moves = variant == Variant.MOVES ? moves(area) : question::moves;
    Supplier<String> against = variant == Variant.SECURE ? against(area) : question::against;
    Supplier<Problem> problem =
        variant.problems().contains(Problem.MPF) ? problem(area) : () -> Problem.MFF;
    read = () -> new Question(variant, problem.get(), scenario.get(), moves.get(), against.get());
    objection.ifPresent(
        words ->
            paragraph(area, words)
                .setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT)));
    return area;
  }

  private Supplier<String> scenario(Composite area) {
    Combo combo = labelled(area, "&Scenario:", parent -> new Combo(parent, SWT.READ_ONLY));
    scenarios.forEach(
        name -> combo.add(name.isEmpty() ? "The network as it is" : Display.name(name)));
    combo.select(Math.max(0, scenarios.indexOf(question.scenario())));
    return () -> scenarios.get(combo.getSelectionIndex());
  }

  private Supplier<Integer> moves(Composite area) {
    Spinner spinner =
        labelled(area, "Most devices to &move:", parent -> new Spinner(parent, SWT.BORDER));
    spinner.setValues(question.moves(), 1, 100_000, 0, 1, 10);
    return spinner::getSelection;
  }

  private Supplier<String> against(Composite area) {
    Text text = labelled(area, "&Outages of:", parent -> new Text(parent, SWT.BORDER));
    text.setMessage("every line but bridges, or names: 6-8, 4-12#2");
    text.setText(question.against());
    return text::getText;
  }

  private Supplier<Problem> problem(Composite area) {
    Button atRest = new Button(area, SWT.CHECK);
    atRest.setText("Leave the devices at &rest (MPF)");
    atRest.setSelection(question.problem() == Problem.MPF);
    GridDataFactory.swtDefaults().span(2, 1).applyTo(atRest);
    return () -> atRest.getSelection() ? Problem.MPF : Problem.MFF;
  }

  private static <T extends Control> T labelled(
      Composite area, String label, Function<Composite, T> create) {
    new Label(area, SWT.NONE).setText(label);
    T control = create.apply(area);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
    return control;
  }

  private Label paragraph(Composite area, String text) {
    Label label = new Label(area, SWT.WRAP);
    label.setText(Ui.literal(text));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(convertWidthInCharsToPixels(70), SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  @Override
  protected void createButtonsForButtonBar(Composite parent) {
    createButton(parent, IDialogConstants.OK_ID, "Sol&ve", true);
    createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
  }

  @Override
  protected void okPressed() {
    question = read.get();
    super.okPressed();
  }
}
