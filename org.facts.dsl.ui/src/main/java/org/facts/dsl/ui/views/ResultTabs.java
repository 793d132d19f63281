package org.facts.dsl.ui.views;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPage;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ui.Ui;
import org.facts.report.Display;
import org.facts.report.Listing;
import org.facts.report.ResultFindings;
import org.facts.solver.Network;

/** The tables of one result, a tab for each, beside its chart if it has one. */
final class ResultTabs {
  private final IWorkbenchPage page;
  private final RowOpener open;
  private final SashForm halves;
  private final CTabFolder folder;
  private final ChartCanvas chart;

  /** By title. A table outlasts its tab, and so keeps the order that the user chose. */
  private final Map<String, SheetTable> tables = new HashMap<>();

  private List<Listing> listings = List.of();
  private String filter = "";

  /** The tab that the user turned to, by the first tab of that kind of answer. */
  private final Map<String, String> chosen = new HashMap<>();

  /** What a double click or Enter does. */
  interface RowOpener {
    void open(String title, int row, Optional<Element> element);
  }

  ResultTabs(Composite parent, IWorkbenchPage page, RowOpener open) {
    this.page = page;
    this.open = open;
    halves = new SashForm(parent, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(halves);
    folder = new CTabFolder(halves, SWT.BOTTOM | SWT.FLAT);
    folder.addListener(
        SWT.Selection,
        event -> selected().ifPresent(it -> chosen.put(listings.get(0).title(), it.title())));
    chart = new ChartCanvas(halves);
    halves.setWeights(7, 3);
    clear();
  }

  /** Until the user chooses a tab, a kind of answer opens on its first, which says the most. */
  void show(ResultFindings findings, Network network) {
    boolean hadFocus = tables.values().stream().anyMatch(it -> it.control().isFocusControl());
    removeTabs();
    listings = findings.tables();
    listings.forEach(listing -> addTab(listing, network));
    if (!listings.isEmpty()) {
      List<String> titles = listings.stream().map(Listing::title).toList();
      folder.setSelection(Math.max(0, titles.indexOf(chosen.getOrDefault(titles.get(0), ""))));
    }
    chart.show(findings.charts().stream().findFirst().map(plot -> plot::figures));
    halves.setMaximizedControl(findings.charts().isEmpty() ? folder : null);
    if (hadFocus) {
      setFocus();
    }
  }

  void clear() {
    removeTabs();
    listings = List.of();
    chart.show(Optional.empty());
    halves.setMaximizedControl(folder);
  }

  /** The table that is on top. */
  Optional<Listing> selected() {
    int index = folder.getSelectionIndex();
    return index < 0 || index >= listings.size()
        ? Optional.empty()
        : Optional.of(listings.get(index));
  }

  void setFilter(String words) {
    filter = words;
    tables.values().forEach(table -> table.setFilter(words));
  }

  void setStale(boolean stale) {
    tables.values().forEach(table -> table.setStale(stale));
  }

  void setFocus() {
    selected().<Control>map(it -> folder.getSelection().getControl()).orElse(folder).setFocus();
  }

  private void removeTabs() {
    List.of(folder.getItems()).forEach(CTabItem::dispose);
    for (SheetTable table : tables.values()) {
      table.show(Optional.empty());
      table.control().setVisible(false);
    }
  }

  private void addTab(Listing listing, Network network) {
    String title = listing.title();
    SheetTable table = tables.computeIfAbsent(title, this::newTable);
    table.show(Optional.of(Sheets.of(listing, network)));
    CTabItem tab = new CTabItem(folder, SWT.NONE);
    tab.setText(title + " (" + Display.number((double) listing.size()) + ")");
    tab.setToolTipText(Ui.literal(listing.heading() + ". " + listing.caption()));
    tab.setControl(table.control());
  }

  private SheetTable newTable(String title) {
    SheetTable table =
        new SheetTable(
            folder,
            page,
            row ->
                open.open(title, row, Objects.requireNonNull(tables.get(title)).selectedElement()));
    table.setFilter(filter);
    return table;
  }
}
