package org.facts.tests.docs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.facts.tests.docs.Page.Block;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Follows each page in order. A {@code console} block shows commands, each with the first lines of
 * its output. An {@code fldc} block that starts with a file's name in a comment is saved as that.
 */
class TranscriptsTest {
  private static final Pattern COMMAND =
      Pattern.compile("(?m)^\\$ (?:\\./)?fldc (.*)\\n((?:(?!\\$ ).*\\n)*)");
  private static final Pattern FILE_NAME = Pattern.compile("// (\\S+\\.fldc)\\n");

  static List<Page> pages() throws IOException {
    return Page.blocksIn("console").stream().map(Block::page).distinct().toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void commandsPrintWhatThePageShows(Page page, @TempDir Path folder) throws IOException {
    Desk desk = Desk.in(folder);
    for (Block block : page.blocks()) {
      Matcher name = FILE_NAME.matcher(block.code());
      if (block.language().equals("fldc") && name.lookingAt()) {
        desk.save(name.group(1), block.code());
      } else if (block.language().equals("console")) {
        replay(block, desk);
      }
    }
  }

  private static void replay(Block block, Desk desk) {
    assertThat(COMMAND.matcher(block.code()).replaceAll("")).as("not fldc, in %s", block).isEmpty();
    for (Matcher command = COMMAND.matcher(block.code()); command.find(); ) {
      assertThat(onAnyMachine(desk.fldc(command.group(1))))
          .as("%s", block)
          .startsWith(onAnyMachine(command.group(2)));
    }
  }

  private static String onAnyMachine(String output) {
    return output
        .replace("\r\n", "\n")
        .replaceAll("(highs|lp_solve), [\\d.]+ s", "ENGINE, TIME")
        .replaceAll("(after|in) [\\d.]+ s\\b", "$1 TIME");
  }
}
