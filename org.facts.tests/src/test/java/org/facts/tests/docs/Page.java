package org.facts.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.facts.testing.Prerequisites;

/** A page of the manual: the README, or a file in docs. */
record Page(Path file, String text) {
  private static final Pattern FENCE = Pattern.compile("(?ms)^```(\\w*)\\n(.*?)^```$");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  /** Fenced code, with the heading above it. */
  record Block(Page page, int line, String heading, String language, String code) {
    @Override
    public String toString() {
      return page + ":" + line;
    }
  }

  static List<Page> all() throws IOException {
    Path root = Prerequisites.root();
    List<Page> pages = new ArrayList<>();
    try (Stream<Path> files = Stream.concat(Files.list(root), Files.list(root.resolve("docs")))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".md")).sorted().toList()) {
        pages.add(read(file));
      }
    }
    return pages;
  }

  static Page read(Path file) throws IOException {
    return new Page(file, Files.readString(file));
  }

  /** The blocks of every page that are in this language. */
  static List<Block> blocksIn(String language) throws IOException {
    List<Block> blocks =
        all().stream()
            .flatMap(page -> page.blocks().stream())
            .filter(block -> block.language().equals(language))
            .toList();
    assertThat(blocks).isNotEmpty();
    return blocks;
  }

  List<Block> blocks() {
    return FENCE
        .matcher(text)
        .results()
        .map(
            fence -> {
              Page above = new Page(file, text.substring(0, fence.start()));
              String heading = above.headings().stream().reduce("", (earlier, later) -> later);
              int line = (int) above.text().lines().count() + 1;
              return new Block(this, line, heading, fence.group(1), fence.group(2));
            })
        .toList();
  }

  List<String> headings() {
    return HEADING.matcher(prose()).results().map(heading -> heading.group(1)).toList();
  }

  /** The text outside the blocks. */
  String prose() {
    return FENCE.matcher(text).replaceAll("");
  }

  @Override
  public String toString() {
    return String.valueOf(file.getFileName());
  }
}
