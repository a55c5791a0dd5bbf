package org.eoc.lang.ui.debug;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.handlers.HandlerUtil;

/** The commands "Step Back" and "Step One Reduction", on the branch that the Debug view has selected. */
public final class StepHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ISelection context = DebugUITools.getDebugContextManager()
                .getContextService(HandlerUtil.getActiveWorkbenchWindowChecked(event))
                .getActiveContext();
        if (event.getCommand().getId().endsWith(".stepBack")) {
            BranchThread.of(context).filter(BranchThread::canStepBack).ifPresent(BranchThread::stepBack);
        } else {
            BranchThread.of(context).filter(BranchThread::canStepInto).ifPresent(BranchThread::reduce);
        }
        return null;
    }
}
