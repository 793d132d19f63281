package org.facts.product.inside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.facts.dsl.ui.Palette;
import org.facts.dsl.ui.editor.FldcEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EditingTest extends Ide {
  @Test
  void coloursTheSyntax() throws Exception {
    FldcEditor editor = open("// a grid\n" + TRIANGLE);
    StyledText text = editor.viewer().getTextWidget();
    await("colours", () -> Palette.KEYWORD.on(text).equals(colour(editor, "generator")));
    assertThat(colour(editor, "a grid")).isEqualTo(Palette.COMMENT.on(text));
    assertThat(colour(editor, "10^")).isEqualTo(Palette.CAPACITY.on(text));
    assertThat(colour(editor, "1,4]")).isEqualTo(Palette.DEVICE.on(text));
  }

  @Test
  void recoloursTheLinesOfABlockCommentAtOnce() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    Color comment = Palette.COMMENT.on(editor.viewer().getTextWidget());
    replace(editor, "solve", "*/ solve");
    replace(editor, "bus b", "/* bus b");
    assertThat(colour(editor, "line b-l")).isEqualTo(comment);
    replace(editor, "/* ", "");
    assertThat(colour(editor, "line b-l")).isNotEqualTo(comment);
  }

  @Test
  void takesLightColoursOnADarkBackground() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    StyledText text = editor.viewer().getTextWidget();
    Color onLight = Palette.KEYWORD.on(text);
    text.setBackground(new Color(30, 30, 30));
    await("dark colours", () -> Palette.KEYWORD.on(text).equals(colour(editor, "generator")));
    assertThat(Palette.KEYWORD.on(text).getGreen()).isGreaterThan(onLight.getGreen() + 50);
  }

  @Test
  void marksErrorsWhileTypingAndEachOnlyOnce() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    replace(editor, "line b-l", "line b-nowhere");
    await("the error", () -> annotated(editor, ".error").equals(List.of("nowhere")));
    StyledText text = editor.viewer().getTextWidget();
    await("the squiggle", () -> text.getStyleRangeAtOffset(offset(editor, "nowhere")).underline);
    editor.doSave(null);
    settle();
    assertThat(annotated(editor, ".error")).containsExactly("nowhere");
    replace(editor, "nowhere", "l");
    await("the error to go", () -> annotated(editor, ".error").isEmpty());
  }

  @Test
  void foldsAScenarioAndKeepsItFoldedOverAnEdit() throws Exception {
    FldcEditor editor = open(TRIANGLE + "scenario storm {\n  remove g-l\n}\n");
    StyledText text = editor.viewer().getTextWidget();
    editor.viewer().doOperation(ProjectionViewer.COLLAPSE_ALL);
    assertThat(text.getText()).contains("scenario storm").doesNotContain("remove");
    editor.document().replace(0, 0, "network n\n");
    analysed(editor);
    assertThat(text.getText()).doesNotContain("remove");
  }

  @Test
  void formatsAsOneStepOfUndo() throws Exception {
    String untidy = TRIANGLE.replace("bus b", "bus     b // kept").replace("max 30", "max    30");
    FldcEditor editor = open(untidy);
    command("format");
    await("the format", () -> editor.document().get().contains("load l max 30"));
    assertThat(editor.document().get()).contains("bus b").contains("// kept");
    editor.viewer().doOperation(ITextOperationTarget.UNDO);
    assertThat(editor.document().get()).isEqualTo(untidy);
  }

  @Test
  void togglesComments() throws Exception {
    FldcEditor editor = open(TRIANGLE);
    editor.selectAndReveal(offset(editor, "bus b"), "bus b\nload".length());
    command("toggleComment");
    assertThat(editor.document().get()).contains("// bus b\n// load l max 30\nline");
    command("toggleComment");
    assertThat(editor.document().get()).isEqualTo(TRIANGLE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-16LE", "UTF-8"})
  void opensAnyEncodingAndSavesItWholeAsUtf8(String encoding) throws Exception {
    Charset charset = Charset.forName(encoding);
    String text = (TRIANGLE + "// Zürich\n").replace("\n", "\r\n");
    IFile file = project.getFile("old.fldc");
    file.create(new ByteArrayInputStream(text.getBytes(charset)), true, null);
    FldcEditor editor = open(file);
    assertThat(editor.document().get()).isEqualTo(text);
    replace(editor, "max 30", "max 31");
    editor.doSave(null);
    assertThat(read(file)).isEqualTo(text.replace("max 30", "max 31"));
  }

  static Color colour(FldcEditor editor, String text) {
    int at = editor.viewer().modelOffset2WidgetOffset(offset(editor, text));
    StyleRange style = editor.viewer().getTextWidget().getStyleRangeAtOffset(at);
    return style == null ? null : style.foreground;
  }
}
