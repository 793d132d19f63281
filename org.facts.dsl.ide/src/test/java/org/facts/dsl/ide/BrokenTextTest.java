package org.facts.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.facts.dsl.Span;
import org.facts.dsl.Syntax;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every service, at random offsets of randomly damaged texts. -Dfldc.rounds makes it longer. */
class BrokenTextTest {
  private static final String START =
      "network n base 100 /* a\nb */\n"
          + Sample.GRID
          + "scenario more extends storm { facts gb range 30% remove 1 random seed 2 remove bus b }\n"
          + "link b-l_[-1,2] as dc line g-b shift [-1,1] at 0 angle 9 emergency 2 load x priority 2\n"
          + "scenario s { remove generation g remove dc priority l weight 2 }\n"
          + "repair in s solve mff secure against g-l, gb\n"
          + "solve mff in storm limit 3 s method model1-im // c\nstudy congestion c {\n load 1, 2\n}\n";
  private static final List<String> PIECES =
      List.of(
          "-",
          "_",
          "^",
          "[",
          "]",
          "{",
          "}",
          ",",
          "#",
          "%",
          "\"",
          "“",
          "\\",
          "/*",
          "*/",
          "//",
          "\n",
          "\r\n",
          "\r",
          " ",
          "\t",
          "\u00a0",
          "\0",
          "😀",
          "\ud83d",
          "e\u0301",
          "İ",
          "∞",
          "1e",
          "0",
          ".",
          "g",
          "line ",
          "link ",
          "repair ",
          " ac ",
          "bus ",
          "load ",
          "remove ",
          "close ",
          " as ",
          " in ",
          "import ",
          "solve ",
          "study ",
          "scenario ");

  @Test
  void nothingThrowsAndAllSpansFit(@TempDir Path folder) {
    Random random = new Random(1);
    Analysis earlier = Analysis.of(folder.resolve("a.fldc"), START);
    assertThat(earlier.hasErrors()).isFalse();
    for (int round = 0; round < Integer.getInteger("fldc.rounds", 200); round++) {
      String text = damaged(random);
      Analysis analysis = Analysis.of(earlier.file(), text);
      try {
        checkWhole(analysis);
        for (int i = 0; i < 12; i++) {
          checkAt(analysis, earlier, random.nextInt(text.length() + 5) - 2, random);
        }
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("Round " + round + ":\n" + text, e);
      }
    }
  }

  private static String damaged(Random random) {
    StringBuilder text = new StringBuilder(START);
    for (int edits = random.nextInt(6); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      switch (random.nextInt(8)) {
        case 0 -> text.setLength(at);
        case 1 -> text.delete(0, at);
        case 2, 3 -> text.delete(at, at + random.nextInt(8));
        default -> text.insert(at, PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return text.toString();
  }

  private static void checkWhole(Analysis analysis) {
    String text = analysis.text();
    assertThat(Edit.apply(text, analysis.format())).isEqualTo(Syntax.format(text));
    for (Finding finding : analysis.findings()) {
      analysis.fixes(finding).forEach(fix -> inOrder(text, fix.edits().stream().map(Edit::span)));
    }
    inOrder(text, analysis.folds().stream());
    analysis
        .outline()
        .forEach(node -> inOrder(text, node.children().stream().map(OutlineNode::span)));
    for (Target target : Target.of(analysis)) {
      assertThat(target.request(analysis).isPresent()).isEqualTo(!analysis.hasErrors());
    }
  }

  private static void checkAt(Analysis analysis, Analysis earlier, int offset, Random random) {
    String text = analysis.text();
    int caret = TextLines.within(text, offset);
    for (Proposal proposal : (random.nextBoolean() ? analysis : earlier).complete(text, offset)) {
      assertThat(proposal.replace().touches(caret)).isTrue();
      assertThat(proposal.replace().of(text)).doesNotContain("\n", "\r");
    }
    inOrder(text, analysis.hover(offset).map(Hover::span).stream());
    inOrder(text, analysis.definition(offset).map(Link::origin).stream());
    inOrder(text, analysis.references(offset).stream());
    inOrder(text, Comments.toggle(text, new Span(offset, offset + 30)).stream().map(Edit::span));
    analysis.elementAt(offset);
    List<Token> all = Highlighter.tokens(text, 0, text.length());
    inOrder(text, all.stream().map(Token::span));
    int lineStart = TextLines.start(text, caret);
    assertThat(Highlighter.tokens(text, lineStart, text.length()))
        .isEqualTo(all.stream().filter(token -> token.span().end() > lineStart).toList());
    try {
      for (FileEdits file :
          analysis.rename(offset, PIECES.get(random.nextInt(PIECES.size())), List.of())) {
        inOrder(text, file.edits().stream().map(Edit::span));
      }
    } catch (RenameException e) {
      assertThat(e.getMessage()).endsWith(".");
    }
  }

  private static void inOrder(String text, Stream<Span> spans) {
    assertThat(
            Stream.of(
                    Stream.of(0),
                    spans.flatMap(span -> Stream.of(span.start(), span.end())),
                    Stream.of(text.length()))
                .flatMap(part -> part)
                .toList())
        .isSorted();
  }
}
