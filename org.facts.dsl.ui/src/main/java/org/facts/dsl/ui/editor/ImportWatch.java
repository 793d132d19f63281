package org.facts.dsl.ui.editor;

import java.util.List;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.facts.dsl.ui.Ui;
import org.facts.dsl.ui.build.Stamp;

/** Has a text analysed again when a file that it imports changes on disk. */
final class ImportWatch {
  private final LiveAnalysis analysis;
  private final IResourceChangeListener listener = event -> Ui.later(this::check);
  private List<Stamp> stamps = List.of();

  ImportWatch(LiveAnalysis analysis) {
    this.analysis = analysis;
    analysis.onAnalysed(analysed -> stamps = analysed.imports().stream().map(Stamp::of).toList());
  }

  void connect() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
  }

  void disconnect() {
    ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    stamps = List.of();
  }

  void check() {
    if (stamps.stream().anyMatch(Stamp::isOutdated)) {
      stamps = List.of();
      analysis.refresh();
    }
  }
}
