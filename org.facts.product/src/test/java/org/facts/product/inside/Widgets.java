package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** Finds and works the controls on screen, by events of SWT or by real ones of the X server. */
final class Widgets {
  private Widgets() {}

  static Shell window() {
    return Ide.page().getWorkbenchWindow().getShell();
  }

  /** The controls of a type in {@code root}, in the order of their creation. */
  static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(all(child, type)));
    }
    return found;
  }

  /** The controls of a type in a view, which is brought to the top. */
  static <T> List<T> in(String view, Class<T> type) throws Exception {
    IViewPart part = Ide.page().showView(view, null, IWorkbenchPage.VIEW_VISIBLE);
    Ide.page().bringToTop(part);
    return all((Control) part.getSite().getService(MPart.class).getWidget(), type);
  }

  /** The last of them: the workbench puts controls of its own before those of a view. */
  static <T> T last(String view, Class<T> type) throws Exception {
    List<T> found = in(view, type);
    return found.get(found.size() - 1);
  }

  /** The dialog with this title, if it is showing. */
  static Optional<Shell> dialog(String title) {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> !shell.isDisposed() && shell.isVisible() && shell.getText().equals(title))
        .findFirst();
  }

  /** The button of the main toolbar whose tooltip starts so. */
  static ToolItem tool(String tooltip) {
    return all(window(), ToolBar.class).stream()
        .flatMap(bar -> Arrays.stream(bar.getItems()))
        .filter(item -> String.valueOf(item.getToolTipText()).startsWith(tooltip))
        .findFirst()
        .orElseThrow();
  }

  /** The list of completions or fixes, if one is showing. */
  static Optional<Table> popup() {
    return Arrays.stream(Display.getCurrent().getShells())
        .filter(shell -> !shell.isDisposed() && shell.isVisible() && !shell.equals(window()))
        .flatMap(shell -> all(shell, Table.class).stream())
        .findFirst();
  }

  static List<String> column(Table table, int column) {
    return IntStream.range(0, table.getItemCount())
        .mapToObj(row -> table.getItem(row).getText(column))
        .toList();
  }

  /** The cells under the heading that starts so. */
  static List<String> column(Table table, String heading) {
    return column(table, table.indexOf(heading(table, heading)));
  }

  static TableColumn heading(Table table, String start) {
    return Arrays.stream(table.getColumns())
        .filter(it -> it.getText().startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  /** Does what a click on a row does. */
  static void select(Table table, int row) {
    table.setSelection(row);
    table.notifyListeners(SWT.Selection, new Event());
  }

  /** The cells of a row. */
  static List<String> row(Table table, int row) {
    return IntStream.range(0, table.getColumnCount())
        .mapToObj(table.getItem(row)::getText)
        .toList();
  }

  /** The words that are showing at the top of a view of results, a line for each label. */
  static String header(String view) throws Exception {
    return in(view, Control.class).stream()
        .filter(Control::isVisible)
        .flatMap(
            it ->
                it instanceof CLabel label
                    ? Stream.of(label.getText())
                    : it instanceof Label label && !label.getText().isEmpty()
                        ? Stream.of(label.getText())
                        : Stream.empty())
        .collect(Collectors.joining("\n"));
  }

  /** The words of a dialog's labels and fields. */
  static String words(Shell dialog) {
    return Stream.concat(
            all(dialog, Label.class).stream().map(Label::getText),
            all(dialog, Text.class).stream().map(Text::getText))
        .collect(Collectors.joining("\n"));
  }

  /** Does what a double click on a row does. */
  static void choose(Table table, int row) {
    table.setSelection(row);
    Event event = new Event();
    event.item = table.getItem(row);
    table.notifyListeners(SWT.DefaultSelection, event);
  }

  /** Opens a menu and picks the item with this label. */
  static void pick(Menu menu, String label) {
    menu.notifyListeners(SWT.Show, new Event());
    MenuItem item =
        Arrays.stream(menu.getItems())
            .filter(it -> it.getText().replaceAll("&|\t.*", "").equals(label))
            .findFirst()
            .orElseThrow();
    assertThat(item.isEnabled()).as(label + " is enabled").isTrue();
    menu.notifyListeners(SWT.Hide, new Event());
    item.notifyListeners(SWT.Selection, new Event());
  }

  /** The text field that follows a label. */
  static Text field(Shell shell, String label) {
    return all(shell, Control.class).stream()
        .dropWhile(
            it -> !(it instanceof Label found && found.getText().replace("&", "").equals(label)))
        .filter(Text.class::isInstance)
        .map(Text.class::cast)
        .findFirst()
        .orElseThrow();
  }

  static Button button(Shell shell, String label) {
    return all(shell, Button.class).stream()
        .filter(button -> button.getText().replace("&", "").equals(label))
        .findFirst()
        .orElseThrow();
  }

  static void press(Shell shell, String label) {
    assertThat(button(shell, label).isEnabled()).as(label + " is enabled").isTrue();
    button(shell, label).notifyListeners(SWT.Selection, new Event());
  }

  /** Runs {@code opener}, and {@code user} on the modal dialog with this title once it shows. */
  static void inDialog(String title, Executable opener, ThrowingConsumer<Shell> user)
      throws Throwable {
    Display display = Display.getCurrent();
    AtomicBoolean done = new AtomicBoolean();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    display.timerExec(
        20,
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog = dialog(title);
            if (dialog.isEmpty() || isOpeningAShell()) {
              display.timerExec(20, this);
              return;
            }
            try {
              user.accept(dialog.get());
            } catch (Throwable e) {
              failure.set(e);
            }
            if (!dialog.get().isDisposed()) {
              dialog.get().close();
            }
            done.set(true);
          }
        });
    opener.execute();
    Ide.await("the dialog " + title, done::get);
    if (failure.get() != null) {
      throw failure.get();
    }
  }

  /** A shell runs timers while it opens, and takes no keys until that is over. */
  private static boolean isOpeningAShell() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames.anyMatch(
                    it ->
                        it.getClassName().equals(Shell.class.getName())
                            && it.getMethodName().equals("open")));
  }

  /** Runs xdotool, while the workbench goes on and receives what it sends. */
  static void xdotool(String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(Prerequisites.program("xdotool").toString()));
    command.addAll(List.of(arguments));
    Process process = new ProcessBuilder(command).inheritIO().start();
    Ide.await("xdotool", () -> !process.isAlive());
    assertThat(process.exitValue()).as(command.toString()).isZero();
    Ide.pause(50);
  }

  static void keys(String... keys) throws Exception {
    for (String key : keys) {
      xdotool("key", key);
    }
  }

  static void type(String text) throws Exception {
    xdotool("type", "--delay", "25", text.replace('\n', '\r'));
  }

  /** Picks an item of the menu bar by the mnemonics of its menu and of itself. */
  static void menu(String menu, String item) throws Exception {
    AtomicBoolean shown = new AtomicBoolean();
    Listener showing = event -> shown.compareAndSet(false, event.widget instanceof Menu);
    Display.getCurrent().addFilter(SWT.Show, showing);
    keys("alt+" + menu);
    Ide.await("the menu", shown::get);
    Display.getCurrent().removeFilter(SWT.Show, showing);
    Ide.pause(100);
    keys(item);
  }

  static void click(Control control, Point at) throws Exception {
    Point screen = control.toDisplay(at);
    xdotool("mousemove", String.valueOf(screen.x), String.valueOf(screen.y));
    xdotool("click", "1");
  }

  /** Gives a window the keyboard, which on this display no window manager does. */
  static void focus(Control control) throws Exception {
    control.getShell().forceActive();
    control.setFocus();
    Ide.await("the focus", control::isFocusControl);
  }

  /** The pixels of a part of the screen. */
  static ImageData pixels(Rectangle area) {
    Display display = Display.getCurrent();
    Image image = new Image(display, area.width, area.height);
    GC screen = new GC(display);
    screen.copyArea(image, area.x, area.y);
    screen.dispose();
    ImageData data = image.getImageData();
    image.dispose();
    return data;
  }

  static void photograph(Path png) {
    Rectangle client = Display.getCurrent().map(window(), null, window().getClientArea());
    // From the corner of the screen, to take in the menu bar.
    Rectangle area = client.union(new Rectangle(0, 0, 1, 1));
    ImageLoader loader = new ImageLoader();
    loader.data = new ImageData[] {pixels(area)};
    loader.save(png.toString(), SWT.IMAGE_PNG);
  }
}
