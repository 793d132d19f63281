package org.facts.product;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.facts.testing.Prerequisites;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Takes the pictures of the workbench in docs/images. The script there runs it. */
class Screenshots {
  @ParameterizedTest
  @CsvSource({"editor, Adwaita", "editor-dark, Adwaita:dark"})
  void take(String name, String theme) throws Throwable {
    Path folder = WorkbenchRun.named(name).folder();
    WorkbenchRun run = new WorkbenchRun(WorkbenchRun.WORKBENCH, folder, Map.of("GTK_THEME", theme));
    for (DynamicTest outcome : run.run("Photograph")) {
      outcome.getExecutable().execute();
    }
    Files.copy(
        folder.resolve("outcomes/editor.png"),
        Prerequisites.root().resolve("docs/images/" + name + ".png"),
        StandardCopyOption.REPLACE_EXISTING);
  }
}
