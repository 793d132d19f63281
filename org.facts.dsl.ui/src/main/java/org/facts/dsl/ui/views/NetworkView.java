package org.facts.dsl.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.actions.ActionFactory;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.Background;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.editor.FldcEditor;
import org.facts.dsl.ui.views.Picture.Subject;
import org.facts.report.Display;
import org.facts.report.Result;
import org.facts.report.diagram.Layout;
import org.facts.runner.Answer;
import org.facts.solver.Network;
import org.facts.solver.Solution;
import org.jspecify.annotations.Nullable;

/**
 * The editor's network as a diagram, with flows while its results are current. The caret selects in
 * the diagram, and a click in the diagram selects in the text.
 */
@SuppressWarnings("NullAway.Init") // The workbench calls create first.
public final class NetworkView extends EditorView {
  /** Its id in plugin.xml. */
  public static final String ID = Plugin.ID + ".network";

  private DiagramCanvas canvas;
  private LegendCanvas legend;
  private SearchBox search;
  private List<Action> scopes = List.of();
  private boolean drawing;

  /** A layout that the user has asked for and that is yet to be made. */
  private Optional<Scope> wanted = Optional.empty();

  /** Whether the selection is to be centred once it is drawn. */
  private boolean centring;

  /** Chooses the part of a network to show. */
  private interface Scope extends Function<Subject, Layout> {}

  /** Selects and centres a bus or line in the page's diagram, if that view is open. */
  public static void reveal(IWorkbenchPage page, Element element) {
    if (page.findView(ID) instanceof NetworkView view) {
      view.reveal(element);
    }
  }

  /** The bus or line that is marked. */
  public Optional<Element> selection() {
    return canvas.selection();
  }

  /** Where a bus or line is in the view's canvas, if it is drawn. */
  public Optional<Point> locationOf(Element element) {
    return canvas.pixel(element).map(at -> new Point((int) at.x(), (int) at.y()));
  }

  /** The names, ranks and values that are written in the diagram. */
  public List<String> labels() {
    return canvas.labels();
  }

  /** The words that say what the diagram is of. */
  public String caption() {
    return legend.caption();
  }

  /** The solution whose flows are drawn. */
  public Optional<Solution> solution() {
    return canvas.picture().flatMap(picture -> picture.subject().solution());
  }

  @Override
  void create(Composite parent) {
    search = new SearchBox(parent, this::find, this::reveal);
    legend = new LegendCanvas(parent);
    canvas = new DiagramCanvas(parent, this::selectInText, this::jumpTo);
    parent.setLayout(new DiagramPane(search.control(), legend, canvas.control()));
    addButton("Fit to the View", Icon.FIT, canvas::fit);
    scopes =
        List.of(
            addButton("Show the Bottlenecks", Icon.BOTTLENECKS, () -> show(Subject::focus)),
            addButton("Show the Whole Grid", Icon.NETWORK, () -> show(NetworkView::whole)));
    Action find =
        new Action() {
          @Override
          public void run() {
            search.setFocus();
          }
        };
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.FIND.getId(), find);
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }

  @Override
  void refresh() {
    FldcEditor editor = editor().orElse(null);
    Optional<Analysis> analysis = editor().flatMap(it -> it.analysis().current());
    Optional<Network> network = analysis.flatMap(Analysis::network);
    if (editor == null) {
      display(null, "");
      canvas.setNotice("Open a .fldc file.");
    } else if (editor.analysis().latest().isEmpty()) {
      canvas.setNotice("Reading " + fileName() + "…");
    } else if (editor.results().isEdited()) {
      if (solution().isPresent()) {
        canvas.setNotice("Stale: the text has changed.");
      }
    } else if (network.isEmpty()) {
      canvas.setNotice(fileName() + " has errors.");
    } else if (network.get().buses().isEmpty()) {
      display(null, "");
      canvas.setNotice("Declare a bus in " + fileName() + " to see it here.");
    } else {
      draw(editor, analysis.orElseThrow(), network.get());
    }
  }

  @Override
  void editorChanged() {
    wanted = Optional.empty();
    centring = false;
    search.restart();
    display(null, "");
    canvas.select(Optional.empty());
    canvas.setNotice("");
  }

  @Override
  void caretMoved() {
    FldcEditor editor = text().orElseThrow();
    int caret = editor.selection().start();
    if (editor.analysis().current().isPresent()) {
      editor.analysis().ask(analysis -> analysis.elementAt(caret), this::selectInDiagram);
    }
  }

  private List<Element> find(String text) {
    return canvas
        .picture()
        .map(picture -> picture.map().find(text).stream().map(picture::element).toList())
        .orElse(List.of());
  }

  private void reveal(Element element) {
    selectInDiagram(Optional.of(element));
    canvas.centreSelection();
    centring = drawing;
  }

  private void selectInDiagram(Optional<Element> element) {
    if (canvas.control().isDisposed()) {
      return;
    }
    canvas.select(element);
    if (element.isPresent() && (drawing || canvas.pixel(element.get()).isEmpty()) && isPartial()) {
      show(
          subject -> {
            List<Integer> buses = Picture.busesOf(subject.network(), element.get());
            return buses.isEmpty() ? subject.focus() : Layout.aroundBuses(subject.network(), buses);
          });
    }
  }

  private boolean isPartial() {
    return canvas.picture().filter(it -> !it.layout().isWhole()).isPresent();
  }

  /** What an import declares has no place in this text, and takes a double click to open. */
  private void selectInText(Element element) {
    text().ifPresent(it -> it.selectIfDeclared(element));
  }

  private void show(Scope scope) {
    wanted = Optional.of(scope);
    refresh();
  }

  private void draw(FldcEditor editor, Analysis analysis, Network network) {
    Optional<Answer> answer = editor.results().currentAnswer();
    Optional<Result> result = editor.results().currentResult();
    Subject subject =
        result
            .map(it -> Subject.of(it, analysis.positions()))
            .orElseGet(() -> new Subject(network, Optional.empty(), analysis.positions()));
    Optional<Picture> before = canvas.picture();
    if (wanted.isEmpty() && before.filter(it -> it.subject().isSame(subject)).isPresent()) {
      canvas.setNotice("");
      return;
    }
    if (drawing) {
      return;
    }
    drawing = true;
    if (wanted.isPresent() || before.isEmpty()) {
      canvas.setNotice("Drawing…");
    }
    Scope scope = wanted.orElse(it -> keptOrFirst(before, it));
    wanted = Optional.empty();
    String caption =
        answer
            .map(it -> analysis.report(it).provenance().describe(result.orElseThrow()))
            .orElse(
                Display.isolated(String.valueOf(analysis.file().getFileName())) + " · not solved");
    Background.compute(
        "Drawing the network",
        () -> new Picture(subject, scope.apply(subject)),
        picture -> drawn(editor, picture, caption));
  }

  private void drawn(FldcEditor editor, Picture picture, String caption) {
    drawing = false;
    if (!canvas.control().isDisposed()) {
      if (editor().equals(Optional.of(editor))) {
        display(picture, caption);
        if (centring) {
          canvas.centreSelection();
        }
      }
      refresh();
      centring &= drawing;
    }
  }

  private void display(@Nullable Picture picture, String caption) {
    canvas.show(picture);
    legend.show(caption, picture == null ? List.of() : picture.map().legend());
    canvas.control().getParent().layout();
    boolean large = picture != null && Layout.isLarge(picture.subject().network());
    scopes.forEach(action -> action.setEnabled(large));
  }

  /**
   * Nothing moves while only numbers change, but a large grid's answer opens on its bottlenecks.
   */
  private static Layout keptOrFirst(Optional<Picture> before, Subject subject) {
    return before
        .filter(picture -> picture.subject().positions().equals(subject.positions()))
        .map(Picture::layout)
        .filter(layout -> layout.fits(subject.network()))
        .filter(layout -> layout.isWhole() || subject.solution().isEmpty())
        .or(() -> Layout.map(subject.network(), subject.positions()))
        .orElseGet(subject::focus);
  }

  private static Layout whole(Subject subject) {
    return Layout.map(subject.network(), subject.positions())
        .orElseGet(() -> Layout.whole(subject.network()));
  }
}
