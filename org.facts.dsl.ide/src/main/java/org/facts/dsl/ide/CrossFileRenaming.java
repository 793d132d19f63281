package org.facts.dsl.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.facts.dsl.FldcFile;
import org.facts.dsl.Occurrence;
import org.facts.dsl.Occurrence.Kind;
import org.facts.report.Display;

/** Renames in the file that declares a name, and in those that import it. */
final class CrossFileRenaming {
  private CrossFileRenaming() {}

  static List<FileEdits> edits(
      Analysis analysis, int offset, String newName, List<Analysis> importers)
      throws RenameException {
    FldcFile file = analysis.parsed();
    Mentions mentions = analysis.mentions();
    Occurrence target =
        mentions
            .at(offset)
            .orElseThrow(
                () ->
                    new RenameException(
                        "Put the caret on the name of a bus, line, link or scenario."));
    Kind kind = target.kind();
    String oldName = mentions.name(kind, target.index());
    if (Mentions.statement(file, kind, target.index()).isEmpty()) {
      String source =
          analysis
              .locate(kind, oldName)
              .map(found -> String.valueOf(found.file().getFileName()))
              .orElse("an import");
      throw new RenameException(
          "'" + Display.name(oldName) + "' is declared in " + source + ". Rename it there.");
    }
    String name = Renaming.read(newName);
    if (name.equals(oldName)) {
      return List.of();
    }
    Renaming renaming = new Renaming(file, mentions, kind, target.index(), name);
    List<Edit> edits = renaming.edits();
    renaming.verify(edits);
    List<FileEdits> all = new ArrayList<>(List.of(new FileEdits(file.path(), edits)));
    for (Analysis importer : importers) {
      all.add(new FileEdits(importer.file(), renameImported(importer, kind, oldName, name)));
    }
    return all.stream().filter(changed -> !changed.edits().isEmpty()).toList();
  }

  private static List<Edit> renameImported(
      Analysis analysis, Kind kind, String oldName, String name) throws RenameException {
    FldcFile file = analysis.parsed();
    Mentions mentions = analysis.mentions();
    Optional<Integer> index =
        mentions
            .index(kind, oldName)
            .filter(found -> Mentions.statement(file, kind, found).isEmpty());
    if (index.isEmpty()) {
      throw new RenameException(
          file.path().getFileName()
              + " imports this file as it is saved, and cannot find '"
              + Display.name(oldName)
              + "' there. Mend any errors, save, and try again.");
    }
    return new Renaming(file, mentions, kind, index.get(), name).edits();
  }
}
