package org.facts.dsl.ui.wizards;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** Opens the import wizard from a menu, on the selected case if there is one. */
public final class ImportCaseHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    ImportCaseWizard.open(
        HandlerUtil.getActiveWorkbenchWindow(event),
        HandlerUtil.getCurrentStructuredSelection(event));
    return null;
  }
}
