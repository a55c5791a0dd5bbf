package org.eoc.lang.debug;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eoc.lang.core.Call;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.source.Span;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.Segment;

/**
 * A run under the debugger. It keeps every configuration, so a branch can step back, and going forward again repeats
 * no input, output or random draw. One thread calls all that changes it; others may read it.
 */
public final class Session {
    public static final String BREAKPOINT = "breakpoint";
    private static final int STEPS_PER_TURN = 200;

    private final Machine machine;
    /** For the threads that only look. */
    private final Machine observer;

    private final RunRequest request;
    private final GrowingTree tree;
    /** In the list monad's order. */
    private final List<Cursor> cursors = Collections.synchronizedList(new ArrayList<>());

    private final Set<Cursor> moving = new LinkedHashSet<>();
    private final Consumer<Cursor> onSuspend;
    private volatile Set<Span> breakpoints = Set.of();
    private volatile boolean breaksOnMagic;

    public Session(RunRequest request, Runnable checkStop, Consumer<Cursor> onSuspend) {
        this.machine = new Machine(request, checkStop);
        this.observer = new Machine(request, checkStop);
        this.request = request;
        this.onSuspend = onSuspend;
        this.tree = new GrowingTree(request, machine, checkStop);
        cursors.add(new Cursor(root().first()));
    }

    public Segment root() {
        return tree.root();
    }

    public MonadStack monad() {
        return request.monad();
    }

    public List<Cursor> cursors() {
        return List.copyOf(cursors);
    }

    /** The rules of the step that a running node takes next. */
    public synchronized List<Rule> nextDerivation(Node node) {
        List<Rule> rules = observer.nextRules(node.running().orElseThrow());
        return node.derivationOf(tree.isForAddedMonad(node, rules) ? List.of(Rule.MGC) : rules);
    }

    public void setBreakpoints(Set<Span> redexes, boolean onMagic) {
        breakpoints = redexes;
        breaksOnMagic = onMagic;
    }

    /** Lets the run go, unless it starts on a breakpoint. */
    public void begin() {
        Cursor first = cursors.get(0);
        if (isBreak(first.node())) {
            suspend(first, BREAKPOINT);
        } else {
            start(first, Goal.RESUME);
        }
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
        }
        if (cursor.isMoving()) {
            moving.add(cursor);
        }
    }

    private void advance(Cursor cursor) {
        Node node = cursor.node();
        Optional<String> obstacle = node.running().isPresent() ? tree.expand(node) : Optional.empty();
        if (obstacle.isPresent()) {
            suspend(cursor, obstacle.get());
            return;
        }
        List<Node> next = GrowingTree.successors(node);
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

    private void arrive(Cursor cursor) {
        Optional<Configuration.Running> running = cursor.node().running();
        if (isBreak(cursor.node())) {
            suspend(cursor, BREAKPOINT);
        } else if (running.map(cursor.goal()::isReached).orElse(cursor.isStepping())) {
            suspend(cursor, "");
        } else {
            running.ifPresent(passed -> cursor.start(cursor.goal().after(passed)));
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

    /** Records the branches that are done, as a run would. It suits an {@link Engine}. */
    public void report(Recorder recorder) {
        tree.added().ifPresentOrElse(run -> run.record(run.observe(), recorder), () -> reportBranches(recorder));
    }

    private void reportBranches(Recorder recorder) {
        for (Cursor cursor : cursors()) {
            Node node = cursor.node();
            if (!cursor.isDone()) {
                recorder.leaveUnfinished();
            } else if (node.running().isPresent()) {
                recorder.reject(node.branch().weight());
            } else {
                recorder.add(machine.outcome(node.branch()), node.branch().weight());
            }
        }
    }
}
