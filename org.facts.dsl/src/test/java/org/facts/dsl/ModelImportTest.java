package org.facts.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.facts.dsl.Models.FACTORY;
import static org.facts.dsl.Models.all;
import static org.facts.dsl.Models.errors;
import static org.facts.dsl.Models.load;
import static org.facts.dsl.Models.saved;
import static org.facts.dsl.language.FldcModels.compile;
import static org.facts.dsl.language.FldcModels.name;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.facts.dsl.language.fldc.BusDeclaration;
import org.facts.dsl.language.fldc.ImportDeclaration;
import org.facts.dsl.language.fldc.LineDeclaration;
import org.facts.dsl.language.fldc.LineReference;
import org.facts.dsl.language.fldc.Model;
import org.facts.dsl.language.fldc.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Models that import, in a resource set. */
class ModelImportTest {
  @TempDir Path folder;

  @Test
  void aLineLeadsToAnImportedBusAndFollowsItsChanges() throws IOException {
    Path grid = write("grid.fldc", "generator g max 5 // plant\n");
    Model model = load(write("main.fldc", "import \"grid.fldc\" load l line g-l"));
    BusDeclaration plant = all(model, LineDeclaration.class).get(0).getFromBus();
    assertThat(plant.eResource().getURI().toFileString()).isEqualTo(grid.toString());
    plant.getGeneration().setValue(7);
    plant.getName().setValue("mill");
    assertThat(compile(model).network().generation()).isEqualTo(7);
    assertThat(saved(model)).endsWith("line mill-l");
    EcoreUtil.remove(plant);
    assertThat(errors(model)).containsExactly("unknown-bus");
  }

  @Test
  void anImportThatIsLoadedAnewIsLinkedByName() throws IOException {
    write("grid.fldc", "bus a bus b");
    Model model = load(write("main.fldc", "import \"grid.fldc\" line a-b"));
    LineDeclaration line = all(model, LineDeclaration.class).get(0);
    line.getFromBus().eResource().unload();
    write("grid.fldc", "bus b bus a");
    ((XtextResource) model.eResource()).relink();
    assertThat(line.getFromBus().getName().getValue()).isEqualTo("a");
  }

  @Test
  void aCaseIsAReadOnlyModel() throws IOException {
    Path foreign = write("case.two", "not fldc");
    write("middle.fldc", "import \"case.two\" bus x");
    Model model =
        load(write("main.fldc", "import \"middle.fldc\" line x-2 scenario s { remove 1-2 }"));
    BusDeclaration load = all(model, LineDeclaration.class).get(0).getToBus();
    assertThat(load.getDemand().getValue()).isEqualTo(5);
    assertThat(all(model, LineReference.class).get(0).getLine().getToBus()).isSameAs(load);
    assertThat(errors(model)).isEmpty();
    load.eResource().save(Map.of());
    load.getDemand().setValue(6);
    assertThat(errors(model)).containsExactly("bad-import");
    assertThatThrownBy(() -> load.eResource().save(Map.of())).hasMessageContaining("read-only");
    assertThat(foreign).hasContent("not fldc");
  }

  @Test
  void aPlatformResourceImportsFromAProjectThatLiesElsewhere() throws IOException {
    write("far/away/case.two", "");
    write("far/away/my grid.fldc", "import \"case.two\"");
    Path main = write("here/main.fldc", "import \"../grids/my grid.fldc\" line 1-2_4");
    EcorePlugin.getPlatformResourceMap().put("grids", URI.createFileURI(folder + "/far/away/"));
    ResourceSet set = new XtextResourceSet();
    set.getURIConverter()
        .getURIMap()
        .put(URI.createURI("platform:/resource/study/"), URI.createFileURI(folder + "/here/"));
    try {
      Model model = load(set, URI.createPlatformResourceURI("study/main.fldc", true));
      assertThat(errors(model)).isEmpty();
      assertThat(all(model, LineDeclaration.class).get(0).getFromBus().eResource().getURI())
          .hasToString("platform:/resource/grids/case.two");
      all(model, Quantity.class).get(0).setValue(8);
      model.eResource().save(Map.of());
      assertThat(main).content().endsWith("_8");
    } finally {
      EcorePlugin.getPlatformResourceMap().remove("grids");
    }
  }

  @Test
  void anImportCanBeBuiltInCode() throws IOException {
    write("a b/grid.fldc", "generator g load l line gl");
    Model model = load(write("main.fldc", "// Mine."));
    ImportDeclaration statement = FACTORY.createImportDeclaration();
    statement.setPath(name("a b\\grid.fldc"));
    statement.setEncoding(name("GBK"));
    model.getStatements().add(statement);
    assertThat(compile(model).network().lines()).hasSize(1);
    assertThat(saved(model)).isEqualTo("// Mine.\nimport \"a b/grid.fldc\" encoding \"GBK\"\n");
  }

  @Test
  void theGridModelOfAnImportCanBeSetInCode() throws IOException {
    write("case.two", "");
    Model model = load(write("main.fldc", "import \"case.two\"\n"));
    all(model, ImportDeclaration.class).get(0).setModel(name("full"));
    assertThat(errors(model)).isEmpty();
    assertThat(saved(model)).isEqualTo("import \"case.two\" model full\n");
  }

  @Test
  void faultyImportsGetTheErrorsOfTheCommand() throws IOException {
    write("cycle.fldc", "import \"main.fldc\"");
    write("binary.fldc", "\0\1\2");
    write("wrong.fldc", "line a-b");
    for (int i = 0; i < 20; i++) {
      write(i + ".fldc", "import \"" + (i + 1) + ".fldc\"");
    }
    for (String name : List.of("cycle", "main", "binary", "wrong", "gone", "0")) {
      Path main = write("main.fldc", "import \"" + name + ".fldc\"");
      assertThat(compile(load(main)).diagnostics())
          .isNotEmpty()
          .isEqualTo(FldcFile.read(main).diagnostics());
    }
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.writeString(folder.resolve(name), text);
  }
}
