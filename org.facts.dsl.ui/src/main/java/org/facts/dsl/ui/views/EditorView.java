package org.facts.dsl.ui.views;

import java.util.Optional;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.facts.dsl.ide.Analysis;
import org.facts.dsl.ide.Element;
import org.facts.dsl.ide.Location;
import org.facts.dsl.ui.Icon;
import org.facts.dsl.ui.Plugin;
import org.facts.dsl.ui.editor.FldcEditor;
import org.jspecify.annotations.Nullable;

/** A view of the .fldc editor that was last on top. */
abstract class EditorView extends ViewPart {
  private final Runnable resultsListener = this::refresh;
  private final ISelectionChangedListener caretListener = event -> caretMoved();
  private final IPartListener2 parts =
      new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference reference) {
          partBroughtToTop(reference);
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference reference) {
          if (reference.getPart(false) instanceof FldcEditor top && top.marks().isPresent()) {
            follow(top);
          }
        }

        @Override
        public void partOpened(IWorkbenchPartReference reference) {
          if (editor == null) {
            partBroughtToTop(reference);
          }
        }

        @Override
        public void partClosed(IWorkbenchPartReference reference) {
          if (editor != null && editor.equals(reference.getPart(false))) {
            follow(null);
          }
        }
      };

  private @Nullable FldcEditor editor;

  /** Creates the controls. */
  abstract void create(Composite parent);

  /** Shows what the editor now has; called whenever it, its text or its results change. */
  abstract void refresh();

  /** Called before the first refresh for another editor. */
  void editorChanged() {}

  /** Called when the editor's caret has come to rest. */
  void caretMoved() {}

  final Optional<FldcEditor> editor() {
    return Optional.ofNullable(editor);
  }

  /** Where a bus or line is declared, which may be in an import. */
  static Optional<Location> locate(Analysis analysis, Element element) {
    return element.kind() == Element.Kind.BUS
        ? analysis.locateBus(element.name())
        : analysis.locateLine(element.name());
  }

  /** Goes to the declaration of a bus or line. */
  final void jumpTo(Element element) {
    editor()
        .ifPresent(
            source ->
                source
                    .analysis()
                    .ask(
                        analysis -> locate(analysis, element),
                        found -> found.ifPresent(source::reveal)));
  }

  /** Adds a button to the view's toolbar. */
  final Action addButton(String label, Icon icon, Runnable effect) {
    Action action =
        new Action(label, icon.descriptor()) {
          @Override
          public void run() {
            effect.run();
          }
        };
    getViewSite().getActionBars().getToolBarManager().add(action);
    return action;
  }

  @Override
  public final void createPartControl(Composite parent) {
    create(parent);
    getSite().getService(IContextService.class).activateContext(Plugin.ID + ".viewing");
    getSite().getPage().addPartListener(parts);
    if (getSite().getPage().getActiveEditor() instanceof FldcEditor active
        && active.marks().isPresent()) {
      follow(active);
    } else {
      refresh();
    }
  }

  @Override
  public void dispose() {
    getSite().getPage().removePartListener(parts);
    leave();
    super.dispose();
  }

  private void follow(@Nullable FldcEditor next) {
    if (!editor().equals(Optional.ofNullable(next))) {
      leave();
      editor = next;
      if (next != null) {
        next.results().addListener(resultsListener);
        next.viewer().addPostSelectionChangedListener(caretListener);
      }
      editorChanged();
      refresh();
    }
  }

  private void leave() {
    if (editor != null) {
      editor.results().removeListener(resultsListener);
      Optional.ofNullable(editor.viewer())
          .ifPresent(viewer -> viewer.removePostSelectionChangedListener(caretListener));
    }
    editor = null;
  }
}
