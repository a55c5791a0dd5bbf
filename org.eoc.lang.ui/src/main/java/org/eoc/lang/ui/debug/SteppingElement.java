package org.eoc.lang.ui.debug;

import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IStep;
import org.eclipse.debug.core.model.ISuspendResume;
import org.eclipse.debug.core.model.ITerminate;
import org.eoc.lang.debug.Cursor;
import org.eoc.lang.debug.Goal;

/** A branch or one of its frames. The run controls of both act on the branch. */
abstract class SteppingElement extends EocDebugElement implements IStep, ISuspendResume, ITerminate {
    SteppingElement(IDebugTarget target) {
        super(target);
    }

    abstract BranchThread branch();

    @Override
    public boolean canStepInto() {
        return isSuspended() && branch().node().running().isPresent();
    }

    @Override
    public boolean canStepOver() {
        return canStepInto();
    }

    @Override
    public boolean canStepReturn() {
        return canStepInto();
    }

    @Override
    public boolean isStepping() {
        return branch().cursor().isStepping();
    }

    @Override
    public void stepInto() {
        branch().go(Goal::into, DebugEvent.STEP_INTO);
    }

    @Override
    public void stepOver() {
        branch().go(Goal::over, DebugEvent.STEP_OVER);
    }

    @Override
    public void stepReturn() {
        branch().go(running -> Goal.out(branch().node()), DebugEvent.STEP_RETURN);
    }

    @Override
    public boolean canResume() {
        return isSuspended();
    }

    @Override
    public boolean canSuspend() {
        return !isSuspended() && !isTerminated();
    }

    @Override
    public boolean isSuspended() {
        return branch().isAtRest() && !isTerminated();
    }

    @Override
    public void resume() {
        branch().go(running -> Goal.RESUME, DebugEvent.CLIENT_REQUEST);
    }

    @Override
    public void suspend() {
        Cursor cursor = branch().cursor();
        branch().target().send(session -> {
            if (cursor.isMoving()) {
                session.suspend(cursor, "");
            }
        });
    }

    @Override
    public boolean canTerminate() {
        return branch().target().canTerminate();
    }

    @Override
    public boolean isTerminated() {
        return branch().cursor().isDone() || branch().target().isTerminated();
    }

    @Override
    public void terminate() {
        branch().target().terminate();
    }
}
