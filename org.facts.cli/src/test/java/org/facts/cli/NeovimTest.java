package org.facts.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plug-in in editors/neovim, in a real Neovim. */
class NeovimTest {
  private static final String SCRIPT =
      """
      local function wait(what, test)
        if not vim.wait(60000, test, 50) then
          print('no ' .. what)
          vim.cmd('cquit')
        end
      end
      local function has(code)
        return #vim.tbl_filter(function(found) return found.code == code end, vim.diagnostic.get(0)) > 0
      end
      wait('lens', function() return #vim.lsp.codelens.get(vim.api.nvim_get_current_buf()) > 0 end)
      vim.cmd('FldcSolve')
      wait('result', function() return has('congested') end)
      vim.api.nvim_buf_set_lines(0, -1, -1, true, { 'line g-nowhere' })
      wait('error', function() return has('unknown-bus') and not has('congested') end)
      vim.cmd('qall!')
      """;

  @Test
  void solvesAndMarksErrors(@TempDir Path folder) throws Exception {
    Path nvim = Prerequisites.program("nvim");
    String command =
        LspEditor.command().command().stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path launcher = Files.writeString(folder.resolve("fldc"), "#!/bin/sh\nexec " + command + "\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Files.writeString(
        folder.resolve("init.lua"),
        "vim.opt.runtimepath:append(vim.env.PLUGIN)\nvim.g.fldc_path = './fldc'\n");
    Files.writeString(folder.resolve("test.lua"), SCRIPT);
    Files.writeString(folder.resolve("grid.fldc"), "generator g\nload l max 5\nline gl_3\n");
    Path log = folder.resolve("log.txt");
    ProcessBuilder builder =
        new ProcessBuilder(
                nvim.toString(),
                "--headless",
                "-n",
                "-i",
                "NONE",
                "-u",
                "init.lua",
                "grid.fldc",
                "-c",
                "luafile test.lua",
                "-c",
                "cquit")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("PLUGIN", Prerequisites.root().resolve("editors/neovim").toString());
    for (String kind : List.of("CACHE", "CONFIG", "DATA", "STATE")) {
      builder.environment().put("XDG_" + kind + "_HOME", folder.toString());
    }
    Process process = builder.start();
    try {
      process.getOutputStream().close();
      assertThat(LspEditor.await(process.onExit()).exitValue()).as(Files.readString(log)).isZero();
      assertThat(log).content().contains("supply 3 MW of 5");
    } finally {
      process.destroyForcibly();
    }
  }
}
