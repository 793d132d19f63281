package org.facts.dsl.ui.build;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** The command "Convert to FLDC Project". */
public final class AddNatureHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    for (Object selected : HandlerUtil.getCurrentStructuredSelection(event).toArray()) {
      IProject project = Adapters.adapt(selected, IProject.class);
      try {
        if (project != null) {
          Nature.addTo(project);
        }
      } catch (CoreException e) {
        throw new ExecutionException(e.getMessage(), e);
      }
    }
    return null;
  }
}
