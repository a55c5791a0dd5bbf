package org.eoc.lang.ui.debug;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.debug.core.DebugEvent;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.debug.core.model.IThread;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eoc.lang.debug.Cursor;
import org.eoc.lang.debug.Enclosure;
import org.eoc.lang.debug.Goal;
import org.eoc.lang.debug.Session;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.run.outcome.Fractions;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.trace.Node;

/** One branch of the monad. */
public final class BranchThread extends SteppingElement implements IThread {
    private final ProgramTarget target;
    private final Cursor cursor;
    /** Null while the branch moves. */
    private volatile List<EnclosureFrame> frames;

    private boolean endAnnounced;

    BranchThread(ProgramTarget target, Cursor cursor) {
        super(target);
        this.target = target;
        this.cursor = cursor;
    }

    /** The branch that a selection in the Debug view belongs to. */
    public static Optional<BranchThread> of(ISelection selection) {
        return selection instanceof IStructuredSelection items
                        && items.getFirstElement() instanceof SteppingElement element
                ? Optional.of(element.branch())
                : Optional.empty();
    }

    public ProgramTarget target() {
        return target;
    }

    public Node node() {
        return cursor.node();
    }

    Cursor cursor() {
        return cursor;
    }

    @Override
    BranchThread branch() {
        return this;
    }

    boolean isAtRest() {
        return frames != null;
    }

    void go(Function<Configuration.Running, Goal> goal, int detail) {
        move(detail, session -> session.start(cursor, node().running().map(goal).orElse(Goal.RESUME)));
    }

    /** One step of the paper's, in the library too. */
    public void reduce() {
        go(running -> Goal.INTO, DebugEvent.STEP_INTO);
    }

    public boolean canStepBack() {
        return !target.isTerminated() && (isAtRest() || cursor.isDone()) && node().previous() != null;
    }

    public void stepBack() {
        move(DebugEvent.STEP_INTO, session -> session.stepBack(cursor));
    }

    private void move(int detail, Consumer<Session> command) {
        frames = null;
        fireResumeEvent(detail);
        target.send(command);
    }

    void announceSuspension() {
        Node node = node();
        List<Enclosure> stack =
                node.running().isEmpty() ? List.of() : DeepStack.call(() -> Enclosure.of(node, target.captures()));
        frames = stack.isEmpty()
                ? List.of(new EnclosureFrame(
                        this, node, 0, "ended with " + node.briefText().text(), Optional.empty()))
                : IntStream.range(0, stack.size())
                        .mapToObj(i ->
                                new EnclosureFrame(this, node, i, stack.get(i).label(), Optional.of(stack.get(i))))
                        .toList();
        endAnnounced = false;
        fireSuspendEvent(Session.BREAKPOINT.equals(cursor.reason()) ? DebugEvent.BREAKPOINT : DebugEvent.STEP_END);
    }

    void announceEnd() {
        if (cursor.isDone() && !endAnnounced) {
            endAnnounced = true;
            frames = null;
            fireChangeEvent(DebugEvent.CONTENT);
        }
    }

    @Override
    public String getName() {
        Monad<?> monad = target.session().monad();
        String state = cursor.isDone()
                ? node().running().isPresent()
                        ? monad.has(Monad.Trait.DROPS) ? "dropped or merged by the monad" : "rejected"
                        : "ended with " + node().briefText().text()
                : !isAtRest()
                        ? "running"
                        : "at step " + node().step() + (cursor.reason().isEmpty() ? "" : ": " + cursor.reason());
        return "Branch " + target.numberOf(this)
                + (monad.has(Monad.Trait.WEIGHS) ? ", probability " + Fractions.print(node().weight()) : "")
                + (node().label().isEmpty() ? "" : ", " + node().label()) + " (" + state + ")";
    }

    @Override
    public IStackFrame[] getStackFrames() {
        return Objects.requireNonNullElse(frames, List.<EnclosureFrame>of()).toArray(IStackFrame[]::new);
    }

    @Override
    public boolean hasStackFrames() {
        return isAtRest();
    }

    @Override
    public IStackFrame getTopStackFrame() {
        return Arrays.stream(getStackFrames()).findFirst().orElse(null);
    }

    @Override
    public int getPriority() {
        return 0;
    }

    @Override
    public IBreakpoint[] getBreakpoints() {
        return new IBreakpoint[0];
    }
}
