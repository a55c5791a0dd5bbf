package org.eoc.lang.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eoc.lang.core.Call;
import org.eoc.lang.monad.Line;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reduction.Stepper;
import org.eoc.lang.reference.Branch;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.ReductionTree;
import org.eoc.lang.trace.Segment;

/**
 * A run under the debugger. It keeps every configuration, so a branch can step back, and going forward again repeats
 * no input, output or random draw. One thread calls all that changes it; others may read it.
 */
public final class Session {
    public static final String BREAKPOINT = "breakpoint";
    private static final int STEPS_PER_TURN = 200;
    private static final int MOST_NODES = 1_000_000;
    private static final int MOST_ALTERNATIVES = 1_000;
    private static final int BETWEEN_MEMORY_CHECKS = 200;

    private final Machine machine;
    /** For the threads that only look. */
    private final Machine observer;

    private final RunRequest request;
    private final ReductionTree tree;
    /** In the list monad's order. */
    private final List<Cursor> cursors = Collections.synchronizedList(new ArrayList<>());

    private final Set<Cursor> moving = new LinkedHashSet<>();
    private final Consumer<Cursor> onSuspend;
    private volatile Set<Span> breakpoints = Set.of();
    private volatile boolean breaksOnMagic;
    private volatile Condition condition = node -> true;
    private int nodes;

    /** Whether a line's breakpoint is to stop at a node. */
    public interface Condition {
        boolean holds(Node node) throws UsageException;
    }

    public Session(RunRequest request, Runnable checkStop, Consumer<Cursor> onSuspend) {
        this.machine = new Machine(request, checkStop);
        this.observer = new Machine(request, checkStop);
        this.request = request;
        this.onSuspend = onSuspend;
        this.tree = new ReductionTree(machine, request, checkStop);
        cursors.add(new Cursor(root().first()));
    }

    public Segment root() {
        return tree.root();
    }

    public Monad<?> monad() {
        return request.monad();
    }

    public List<Cursor> cursors() {
        return List.copyOf(cursors);
    }

    /** The rules of the step that a running node takes next. */
    public synchronized List<Rule> nextDerivation(Node node) {
        Configuration.Running running = node.running().orElseThrow();
        return Stepper.derivation(running, observer.nextRules(running));
    }

    public void setBreakpoints(Set<Span> redexes, boolean onMagic) {
        breakpoints = redexes;
        breaksOnMagic = onMagic;
    }

    public void setCondition(Condition wanted) {
        condition = wanted;
    }

    /** Lets the run go, unless it starts on a breakpoint. */
    public void begin() {
        Cursor first = cursors.get(0);
        breakAt(first.node()).ifPresentOrElse(reason -> suspend(first, reason), () -> start(first, Goal.RESUME));
    }

    public void start(Cursor cursor, Goal goal) {
        if (!cursor.isDone()) {
            cursor.start(goal);
            moving.add(cursor);
        }
    }

    public void suspend(Cursor cursor, String reason) {
        moving.remove(cursor);
        cursor.suspend(reason);
        onSuspend.accept(cursor);
    }

    public boolean isBusy() {
        return !moving.isEmpty();
    }

    public boolean isOver() {
        return !isBusy() && cursors().stream().allMatch(Cursor::isDone);
    }

    /** Gives one moving branch a turn. */
    public void work() {
        Cursor cursor = moving.iterator().next();
        moving.remove(cursor);
        for (int i = 0; i < STEPS_PER_TURN && cursor.isMoving(); i++) {
            advance(cursor);
            // Branches that a monad may merge must keep in step, or they would not meet.
            if (monad().has(Monad.Trait.DROPS) && cursor.node().axiom().equals(Optional.of(Rule.MGC))) {
                break;
            }
        }
        if (cursor.isMoving()) {
            moving.add(cursor);
        }
    }

    private void advance(Cursor cursor) {
        Node node = cursor.node();
        Optional<String> obstacle = expand(node);
        if (obstacle.isPresent()) {
            suspend(cursor, obstacle.get());
            return;
        }
        for (Node surfaced : tree.takeSurfaced()) {
            Cursor late = new Cursor(surfaced);
            cursors.add(late);
            start(late, cursor.goal());
            arrive(late);
        }
        List<Node> next = node.successors();
        if (next.isEmpty()) {
            cursor.finish();
            return;
        }
        List<Cursor> others = next.stream().skip(1).map(Cursor::new).toList();
        if (!others.isEmpty()) {
            cursors.addAll(cursors.indexOf(cursor) + 1, others);
            others.forEach(other -> start(other, cursor.goal()));
        }
        cursor.moveTo(next.get(0));
        others.forEach(this::arrive);
        arrive(cursor);
    }

    /** Takes the node's step, unless it has none or that is known already. Gives the reason if it cannot. */
    private Optional<String> expand(Node node) {
        if (node.running().isEmpty()
                || !node.successors().isEmpty()
                || node.segment().isRejected()) {
            return Optional.empty();
        }
        if (nodes >= MOST_NODES || nodes % BETWEEN_MEMORY_CHECKS == 0 && Memory.isShort()) {
            return Optional.of("the debugger can keep no more steps; run the program without it");
        }
        if (!tree.growOne(node, MOST_ALTERNATIVES)) {
            return Optional.of("this choice has more than " + Limits.grouped(MOST_ALTERNATIVES)
                    + " alternatives, too many to debug");
        }
        nodes += node.successors().size();
        return Optional.empty();
    }

    private void arrive(Cursor cursor) {
        Optional<Configuration.Running> running = cursor.node().running();
        Optional<String> stop = breakAt(cursor.node());
        if (stop.isPresent()) {
            suspend(cursor, stop.get());
        } else if (running.map(cursor.goal()::isReached).orElse(cursor.isStepping())) {
            suspend(cursor, "");
        } else {
            running.ifPresent(passed -> cursor.start(cursor.goal().after(passed)));
        }
    }

    /** Why to stop there, if at all. A condition that fails stops too, or the user would never hear of it. */
    private Optional<String> breakAt(Node node) {
        try {
            return isBreak(node)
                            && (breaksOnMagic
                                            && machine.isAtMagicCall(
                                                    node.running().orElseThrow())
                                    || condition.holds(node))
                    ? Optional.of(BREAKPOINT)
                    : Optional.empty();
        } catch (UsageException wrong) {
            return Optional.of("the breakpoint's condition fails: " + wrong.getMessage());
        }
    }

    /** Handlers can pass one redex on for several steps; only the first of them stops. */
    private boolean isBreak(Node node) {
        Configuration.Running running = node.running()
                .filter(found -> StopPoints.isAction(found.active()))
                .orElse(null);
        if (running == null
                || !breakpoints.contains(running.active().span())
                        && !(breaksOnMagic && machine.isAtMagicCall(running))) {
            return false;
        }
        Node before = node.previous();
        while (before != null
                && before.running()
                        .filter(found -> !StopPoints.isAction(found.active()))
                        .isPresent()) {
            before = before.previous();
        }
        boolean continues = before != null
                && before.running()
                        .orElseThrow()
                        .active()
                        .span()
                        .equals(running.active().span());
        boolean isNewCall = running.active() instanceof Call
                && before != null
                && before.running().orElseThrow().active() != running.active();
        return !continues || node.axiom().equals(Optional.of(Rule.INVK)) || isNewCall && breaksOnMagic;
    }

    /** Undoes one step. Back over a choice, the branches that it made become one again. */
    public void stepBack(Cursor cursor) {
        Node target = cursor.node().previous();
        if (target == null) {
            return;
        }
        if (target.segment() != cursor.node().segment()) {
            List<Cursor> kin = cursors().stream()
                    .filter(other -> other != cursor && descends(other.node(), target))
                    .toList();
            kin.forEach(Cursor::finish);
            kin.forEach(moving::remove);
            cursors.removeAll(Set.copyOf(kin));
        }
        cursor.moveTo(target);
        suspend(cursor, "");
    }

    private static boolean descends(Node node, Node fork) {
        Node before = node.segment().first().previous();
        while (before != null && before != fork) {
            before = before.segment().first().previous();
        }
        return before != null;
    }

    /** After this, it can only be read. */
    void release() {
        tree.release();
    }

    /** Records the branches that are done, as a run would. It suits an {@link Engine}. */
    public void report(Recorder recorder) {
        List<Line<Branch>> followed = new ArrayList<>();
        for (Cursor cursor : cursors()) {
            Node node = cursor.node();
            if (cursor.isDone() && node.running().isPresent()) {
                recorder.reject(node.weight());
            } else {
                // A branch that is suspended at its end has yet to be let finish, so a running one stands for it.
                followed.add(Line.of((cursor.isDone() ? node : root().first()).branch(), node.weight()));
            }
        }
        for (Line<Branch> line : tree.observe(followed)) {
            Outcome.of(line, machine::outcome)
                    .ifPresentOrElse(outcome -> recorder.add(outcome, line.weight()), recorder::leaveUnfinished);
        }
    }
}
