package org.eoc.lang.ui.debug;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IDebugTarget;
import org.eclipse.debug.core.model.IMemoryBlock;
import org.eclipse.debug.core.model.IProcess;
import org.eoc.lang.debug.Captures;
import org.eoc.lang.debug.Cursor;
import org.eoc.lang.debug.DebugLoop;
import org.eoc.lang.debug.Session;
import org.eoc.lang.debug.StopPoints;
import org.eoc.lang.debug.Watches;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Chart;
import org.eoc.lang.ui.EocPlugin;

/** A run under the debugger. It passes the workbench's commands to a {@link DebugLoop}, and fires its events. */
public final class ProgramTarget extends EocDebugElement implements IDebugTarget, DebugLoop.Listener {
    /** Of the branches that have ended, only so many stay in the Debug view. */
    private static final int MOST_ENDED = 50;

    private final ILaunch launch;
    private final DebugConsole console;
    private final RunRequest request;
    private final DebugLoop loop;
    private final Breakpoints breakpoints;
    private volatile Map<Cursor, BranchThread> threads = Map.of();
    private volatile boolean terminated;

    ProgramTarget(ILaunch launch, CheckedProgram program, DebugConsole console, RunRequest request) {
        super(null);
        this.launch = launch;
        this.console = console;
        this.request = request;
        this.loop = new DebugLoop(request);
        this.breakpoints = new Breakpoints(new StopPoints(program), new Watches(program, () -> EocPlugin.workspace()
                .service(Loader.class)));
    }

    void start() {
        launch.addDebugTarget(this);
        DebugPlugin.getDefault().getBreakpointManager().addBreakpointListener(this);
        fireCreationEvent();
        loop.start(breakpoints::applyTo, this);
    }

    @Override
    public void changed(List<Cursor> cursors, Set<Cursor> suspended) {
        Map<Cursor, BranchThread> before = threads;
        Map<Cursor, BranchThread> now = new LinkedHashMap<>();
        int ended = 0;
        for (Cursor cursor : cursors) {
            if (!cursor.isDone() || ended++ < MOST_ENDED) {
                now.put(cursor, before.containsKey(cursor) ? before.get(cursor) : new BranchThread(this, cursor));
            }
        }
        threads = now;
        Maps.difference(before, now).entriesOnlyOnLeft().values().forEach(BranchThread::fireTerminateEvent);
        Maps.difference(before, now).entriesOnlyOnRight().values().forEach(BranchThread::fireCreationEvent);
        now.values().forEach(BranchThread::announceEnd);
        // The Debug view selects the branch that it hears of first.
        now.keySet().stream().filter(suspended::contains).map(now::get).forEach(BranchThread::announceSuspension);
    }

    @Override
    public void report(List<String> listed, Optional<Chart> chart, boolean unfinished) {
        console.report(listed, chart, request.options().decimal(), unfinished);
    }

    @Override
    public void failed(String message) {
        console.note(message);
    }

    @Override
    public void ended() {
        terminated = true;
        DebugPlugin.getDefault().getBreakpointManager().removeBreakpointListener(this);
        console.end();
        fireTerminateEvent();
    }

    Watches watches() {
        return breakpoints.watches();
    }

    Captures captures() {
        return breakpoints.points().captures();
    }

    void send(Consumer<Session> command) {
        loop.send(command);
    }

    public Session session() {
        return loop.session();
    }

    int numberOf(BranchThread thread) {
        return Iterables.indexOf(threads.values(), thread::equals) + 1;
    }

    @Override
    public IDebugTarget getDebugTarget() {
        return this;
    }

    @Override
    public ILaunch getLaunch() {
        return launch;
    }

    @Override
    public IProcess getProcess() {
        return console;
    }

    @Override
    public BranchThread[] getThreads() {
        return terminated ? new BranchThread[0] : threads.values().toArray(BranchThread[]::new);
    }

    @Override
    public boolean hasThreads() {
        return getThreads().length > 0;
    }

    @Override
    public String getName() {
        return console.getLabel() + " in the monad " + request.stack();
    }

    @Override
    public boolean canTerminate() {
        return !terminated;
    }

    @Override
    public boolean isTerminated() {
        return terminated;
    }

    @Override
    public void terminate() {
        loop.terminate();
        console.closeInputStream();
    }

    @Override
    public boolean canResume() {
        return Arrays.stream(getThreads()).anyMatch(BranchThread::canResume);
    }

    @Override
    public boolean canSuspend() {
        return Arrays.stream(getThreads()).anyMatch(BranchThread::canSuspend);
    }

    @Override
    public boolean isSuspended() {
        return canResume() && !canSuspend();
    }

    @Override
    public void resume() {
        Arrays.stream(getThreads()).filter(BranchThread::canResume).forEach(BranchThread::resume);
    }

    @Override
    public void suspend() {
        send(running ->
                running.cursors().stream().filter(Cursor::isMoving).forEach(cursor -> running.suspend(cursor, "")));
    }

    @Override
    public boolean supportsBreakpoint(IBreakpoint breakpoint) {
        return MODEL.equals(breakpoint.getModelIdentifier());
    }

    @Override
    public void breakpointAdded(IBreakpoint breakpoint) {
        send(breakpoints::applyTo);
    }

    @Override
    public void breakpointRemoved(IBreakpoint breakpoint, IMarkerDelta delta) {
        send(breakpoints::applyTo);
    }

    @Override
    public void breakpointChanged(IBreakpoint breakpoint, IMarkerDelta delta) {
        send(breakpoints::applyTo);
    }

    @Override
    public boolean canDisconnect() {
        return false;
    }

    @Override
    public void disconnect() {
        terminate();
    }

    @Override
    public boolean isDisconnected() {
        return false;
    }

    @Override
    public boolean supportsStorageRetrieval() {
        return false;
    }

    @Override
    public IMemoryBlock getMemoryBlock(long startAddress, long length) throws DebugException {
        throw new DebugException(Status.error("An EOC program has no memory blocks."));
    }
}
