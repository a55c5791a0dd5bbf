package org.eoc.lang.ui.debug;

import com.google.common.base.Stopwatch;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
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
import org.eoc.lang.debug.Cursor;
import org.eoc.lang.debug.Session;
import org.eoc.lang.debug.StopPoints;
import org.eoc.lang.monad.MonadFault;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.Stopped;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.LimitReached;
import org.eoc.lang.source.UsageException;

/**
 * A run under the debugger. One worker owns the {@link Session}; the workbench sends it commands, and hears of the
 * results as events.
 */
public final class ProgramTarget extends EocDebugElement implements IDebugTarget {
    private static final Duration BETWEEN_UPDATES = Duration.ofMillis(150);
    /** Of the branches that have ended, only so many stay in the Debug view. */
    private static final int MOST_ENDED = 50;

    private final ILaunch launch;
    private final DebugConsole console;
    private final RunRequest request;
    private final Session session;
    private final Breakpoints breakpoints;
    private final BlockingQueue<Runnable> commands = new LinkedBlockingQueue<>();
    private final Set<Cursor> newlySuspended = new LinkedHashSet<>();
    private volatile Map<Cursor, BranchThread> threads = Map.of();
    private volatile Stopwatch sinceTerminate;
    private volatile boolean terminated;

    ProgramTarget(ILaunch launch, CheckedProgram program, DebugConsole console, RunRequest request) {
        super(null);
        this.launch = launch;
        this.console = console;
        this.request = request;
        this.session = new Session(request, this::checkStop, newlySuspended::add);
        this.breakpoints = new Breakpoints(new StopPoints(program));
    }

    void start() {
        launch.addDebugTarget(this);
        DebugPlugin.getDefault().getBreakpointManager().addBreakpointListener(this);
        fireCreationEvent();
        DeepStack.start(() -> {
            try {
                work();
            } catch (Stopped stopped) {
                console.note("stopped");
            } catch (UsageException | MonadFault | LimitReached wrong) {
                console.note(wrong.getMessage());
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
                console.note("the debugger cannot go on: " + failure);
            } finally {
                end();
            }
            return true;
        });
    }

    private void work() throws UsageException {
        breakpoints.applyTo(session);
        session.begin();
        Stopwatch sinceUpdate = Stopwatch.createStarted();
        while (sinceTerminate == null && !session.isOver()) {
            if (!session.isBusy() || sinceUpdate.elapsed().compareTo(BETWEEN_UPDATES) > 0) {
                publish();
                sinceUpdate.reset().start();
            }
            Runnable command = session.isBusy() ? commands.poll() : Uninterruptibles.takeUninterruptibly(commands);
            (command == null ? (Runnable) session::work : command).run();
        }
        console.report(session, request);
    }

    /** Printing an outcome may never end, so it gets only a moment once the user has terminated. */
    private void checkStop() {
        if (sinceTerminate != null && sinceTerminate.elapsed().toSeconds() >= 1) {
            throw new Stopped();
        }
    }

    private void publish() {
        Map<Cursor, BranchThread> before = threads;
        Map<Cursor, BranchThread> now = new LinkedHashMap<>();
        int ended = 0;
        for (Cursor cursor : session.cursors()) {
            if (!cursor.isDone() || ended++ < MOST_ENDED) {
                now.put(cursor, before.containsKey(cursor) ? before.get(cursor) : new BranchThread(this, cursor));
            }
        }
        threads = now;
        Maps.difference(before, now).entriesOnlyOnLeft().values().forEach(BranchThread::fireTerminateEvent);
        Maps.difference(before, now).entriesOnlyOnRight().values().forEach(BranchThread::fireCreationEvent);
        now.values().forEach(BranchThread::announceEnd);
        // The Debug view selects the branch that it hears of first.
        now.keySet().stream().filter(newlySuspended::contains).map(now::get).forEach(BranchThread::announceSuspension);
        newlySuspended.clear();
    }

    private void end() {
        terminated = true;
        DebugPlugin.getDefault().getBreakpointManager().removeBreakpointListener(this);
        console.end();
        fireTerminateEvent();
    }

    void send(Consumer<Session> command) {
        commands.add(() -> command.accept(session));
    }

    public Session session() {
        return session;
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
        return console.getLabel() + " in the monad " + request.monad();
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
        sinceTerminate = Stopwatch.createStarted();
        console.closeInputStream();
        commands.add(() -> {});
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
