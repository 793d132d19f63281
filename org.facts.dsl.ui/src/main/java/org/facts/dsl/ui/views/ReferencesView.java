package org.facts.dsl.ui.views;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.part.ViewPart;
import org.facts.dsl.ide.Location;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.editor.Editors;
import org.facts.report.Display;

/** The places where a name was used when the user asked. */
@SuppressWarnings("NullAway.Init") // The workbench calls createPartControl first.
public final class ReferencesView extends ViewPart {
  /** Its id in plugin.xml. */
  public static final String ID = Plugin.ID + ".references";

  private Table table;

  /** A use of a name, with the number and the text of its line. */
  record Reference(Location location, int line, String text) {}

  @Override
  public void createPartControl(Composite parent) {
    table = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    table.addListener(
        SWT.DefaultSelection,
        event -> Editors.reveal(getSite().getPage(), (Location) event.item.getData()));
    setContentDescription("Put the caret on a name and choose Find References.");
  }

  @Override
  public void setFocus() {
    table.setFocus();
  }

  void show(String what, List<Reference> references) {
    setContentDescription(Ui.literal(what + ": " + Display.count(references.size(), "place")));
    table.removeAll();
    for (Reference reference : references) {
      TableItem item = new TableItem(table, SWT.NONE);
      item.setData(reference.location());
      item.setImage(Icon.FILE.image());
      item.setText(
          reference.location().file().getFileName()
              + ":"
              + reference.line()
              + "    "
              + Display.name(reference.text()));
    }
  }
}
