package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.PaintListener;
import org.eclipse.swt.widgets.Display;
import org.facts.dsl.ui.editor.FldcEditor;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The measurements of EditorBenchmark, with every view of the perspective open. */
class EditorTimings extends Ide {
  private static final int SAMPLES = 15;
  private static final int BEAT_MILLIS = 5;

  private final List<Double> stalls = new ArrayList<>();
  private boolean beating;

  @ParameterizedTest
  @ValueSource(strings = {"case2736sp", "case13659pegase"})
  void measure(String name) throws Throwable {
    IFile file = save(name + ".fldc", Grids.converted(name) + LargeGridTest.STRESS);
    settle();
    startBeat();
    report(name, "open, until checked", List.of(time(() -> open(file))));
    FldcEditor editor = (FldcEditor) page().getActiveEditor();
    settle();
    reportStalls(name, "opening");
    solve(editor);
    settle();
    reportStalls(name, "solving");
    scroll(name, editor.viewer().getTextWidget());
    type(name, editor);
    beating = false;
  }

  private void scroll(String name, StyledText text) throws Throwable {
    List<Double> jumps = new ArrayList<>();
    for (int i = 1; i <= 2 * SAMPLES; i++) {
      int line = text.getLineCount() / (2 * SAMPLES + 1) * i;
      jumps.add(time(() -> painted(text, () -> text.setTopIndex(line))));
      pause(30);
    }
    report(name, "scroll, until painted", jumps);
    reportStalls(name, "scrolling");
  }

  private void type(String name, FldcEditor editor) throws Throwable {
    StyledText text = editor.viewer().getTextWidget();
    String source = editor.document().get();
    int at = source.indexOf("\nline ", source.length() * 2 / 3) + 1;
    String bus = source.substring(at + "line ".length(), source.indexOf('-', at));
    int end = source.indexOf('-', at) + 1;
    editor.selectAndReveal(end, 0);
    List<Double> keys = new ArrayList<>();
    List<Double> lists = new ArrayList<>();
    List<Double> errors = new ArrayList<>();
    for (int i = 0; i < SAMPLES; i++) {
      editor.selectAndReveal(end, 0);
      long start = System.nanoTime();
      keys.add(time(() -> painted(text, () -> text.insert("x"))));
      await("the error", () -> editor.analysis().current().isPresent());
      errors.add((System.nanoTime() - start) / 1e6);
      assertThat(annotated(editor, ".error")).hasSize(1);
      lists.add(time(() -> completeAfterKeystroke(editor, end, bus.substring(0, 1))));
      Widgets.popup().orElseThrow().getShell().dispose();
      editor.document().replace(end, 1, "");
      solved(editor);
      settle();
    }
    report(name, "keystroke, until painted", keys);
    report(name, "keystroke, until completions show", lists);
    report(name, "keystroke, until its error is marked", errors);
    reportStalls(name, "typing");
  }

  private static void completeAfterKeystroke(FldcEditor editor, int offset, String key)
      throws Exception {
    editor.document().replace(offset, 1, key);
    editor.viewer().setSelectedRange(offset + 1, 0);
    editor.viewer().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    await("completions", () -> Widgets.popup().filter(it -> it.getItemCount() > 0).isPresent());
  }

  private static void painted(StyledText text, Runnable change) throws Exception {
    boolean[] done = {false};
    PaintListener listener = event -> done[0] = true;
    text.addPaintListener(listener);
    change.run();
    await("a paint", () -> done[0]);
    text.removePaintListener(listener);
  }

  /** The gaps between the beats of a timer are the times for which the UI thread was busy. */
  private void startBeat() {
    beating = true;
    Display.getCurrent()
        .timerExec(
            BEAT_MILLIS,
            new Runnable() {
              private long last = System.nanoTime();

              @Override
              public void run() {
                long now = System.nanoTime();
                stalls.add((now - last) / 1e6);
                last = now;
                if (beating) {
                  Display.getCurrent().timerExec(BEAT_MILLIS, this);
                }
              }
            });
  }

  private void reportStalls(String name, String during) throws Exception {
    pause(100);
    report(name, "UI thread busy while " + during, stalls);
    stalls.clear();
  }

  private static double time(Executable action) throws Throwable {
    long start = System.nanoTime();
    action.execute();
    return (System.nanoTime() - start) / 1e6;
  }

  private static void report(String name, String what, List<Double> millis) throws Exception {
    List<Double> sorted = new ArrayList<>(millis);
    Collections.sort(sorted);
    Files.writeString(
        Path.of(System.getProperty("fldc.outcomes"), "timings.txt"),
        String.format(
            Locale.ROOT,
            "%-16s %-38s median %6.0f ms, longest %6.0f ms%n",
            name,
            what,
            sorted.get(sorted.size() / 2),
            sorted.get(sorted.size() - 1)),
        StandardOpenOption.CREATE,
        StandardOpenOption.APPEND);
  }
}
