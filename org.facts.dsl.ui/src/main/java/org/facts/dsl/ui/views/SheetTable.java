package org.facts.dsl.ui.views;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.Palette;
import org.jspecify.annotations.Nullable;

/** A sheet on screen: filtered, sorted by a click on a heading, and filled only where in sight. */
final class SheetTable {
  private final Table table;
  private @Nullable Sheet sheet;
  private int[] rows = {};
  private String filter = "";
  private boolean stale;
  private List<String> titles = List.of();

  /**
   * A selected row's bus or line is centred in the diagram of the page.
   *
   * @param open what a double click or Enter does with a row of the sheet
   */
  SheetTable(Composite parent, IWorkbenchPage page, IntConsumer open) {
    table = new Table(parent, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.SINGLE);
    table.setHeaderVisible(true);
    table.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
    table.addListener(
        SWT.Selection, event -> selectedElement().ifPresent(it -> NetworkView.reveal(page, it)));
    table.addListener(SWT.DefaultSelection, event -> selectedRow().ifPresent(open::accept));
  }

  Table control() {
    return table;
  }

  /** The bus or line that the selected row is about. */
  Optional<Element> selectedElement() {
    return Optional.ofNullable(sheet).flatMap(it -> selectedRow().flatMap(it.element()::apply));
  }

  /** The order that the user chose stays, as long as the columns are the same. */
  void show(Optional<Sheet> content) {
    sheet = content.orElse(null);
    if (sheet != null && !sheet.titles().equals(titles)) {
      titles = sheet.titles();
      table.removeAll();
      table.setSortColumn(null);
      List.of(table.getColumns()).forEach(TableColumn::dispose);
      sheet.columns().forEach(this::addColumn);
      // Without a last, empty column GTK stretches the one before it.
      new TableColumn(table, SWT.NONE).setWidth(1);
    }
    widen();
    arrange();
  }

  /** Another answer may have longer names under the same headings. */
  private void widen() {
    List<Sheet.Column> columns = sheet == null ? List.of() : sheet.columns();
    for (int i = 0; i < columns.size(); i++) {
      int wanted =
          new PixelConverter(table).convertWidthInCharsToPixels(columns.get(i).width() + 5);
      table.getColumn(i).setWidth(Math.max(wanted, table.getColumn(i).getWidth()));
    }
  }

  void setFilter(String words) {
    filter = words;
    arrange();
  }

  void setStale(boolean value) {
    if (stale != value) {
      stale = value;
      table.clearAll();
    }
  }

  private Optional<Integer> selectedRow() {
    int index = table.getSelectionIndex();
    return index >= 0 && index < rows.length ? Optional.of(rows[index]) : Optional.empty();
  }

  private void addColumn(Sheet.Column column) {
    TableColumn heading = new TableColumn(table, column.numeric() ? SWT.RIGHT : SWT.LEFT);
    heading.setText(column.title());

    heading.addListener(
        SWT.Selection,
        event -> {
          boolean down =
              heading.equals(table.getSortColumn())
                  ? table.getSortDirection() == SWT.UP
                  : column.numeric();
          table.setSortColumn(heading);
          table.setSortDirection(down ? SWT.DOWN : SWT.UP);
          arrange();
        });
  }

  private void arrange() {
    rows = sheet == null ? new int[0] : sheet.select(filter, order(sheet));
    table.deselectAll();
    if (rows.length < table.getItemCount()) {
      // GTK takes rows away one by one, far slower than all at once.
      table.removeAll();
    }
    table.setItemCount(rows.length);
    table.clearAll();
  }

  private Comparator<Integer> order(Sheet content) {
    if (table.getSortColumn() == null) {
      return Comparator.naturalOrder();
    }
    Comparator<Integer> order = content.columns().get(table.indexOf(table.getSortColumn())).order();
    return table.getSortDirection() == SWT.DOWN ? order.reversed() : order;
  }

  private void fill(TableItem item, int index) {
    // While GTK empties a table it still asks for the cursor's row, as row -1.
    if (sheet != null && index >= 0 && index < rows.length) {
      int row = rows[index];
      item.setText(sheet.columns().stream().map(it -> it.cell().apply(row)).toArray(String[]::new));
      Optional<Palette> colour = stale ? Optional.of(Palette.STALE) : sheet.colour().apply(row);
      item.setForeground(colour.map(it -> it.on(table)).orElse(null));
    }
  }
}
