package org.eoc.lang.ui.debug;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.handlers.HandlerUtil;

/** The command "Step Back", on the branch that the Debug view has selected. */
public final class StepBackHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ISelection context = DebugUITools.getDebugContextManager()
                .getContextService(HandlerUtil.getActiveWorkbenchWindowChecked(event))
                .getActiveContext();
        BranchThread.of(context).filter(BranchThread::canStepBack).ifPresent(BranchThread::stepBack);
        return null;
    }
}
