package org.eoc.lang.fast.passes;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.eoc.lang.fast.ir.Atom;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.ir.Selector;
import org.eoc.lang.fast.ir.Unit;

/**
 * Drops the parameters and the pure operations whose values nothing needs. That is how type arguments come to be
 * passed only where a clause or printing can see them, and evidence only where a magic call can.
 *
 * <p>It is an interprocedural liveness analysis by worklist. The sets of needed parameters start empty and only grow,
 * and a routine is looked at again whenever the set of one that it calls has grown.
 */
public final class DeadCode {
    private final Map<Routine, BitSet> ofRoutines = new HashMap<>();
    private final Map<Selector, BitSet> ofSelectors = new HashMap<>();
    private final SetMultimap<Routine, Routine> callers = LinkedHashMultimap.create();
    private final SetMultimap<Selector, Routine> senders = LinkedHashMultimap.create();
    private final SetMultimap<Routine, Selector> answered = LinkedHashMultimap.create();
    private final Set<Routine> unsettled = new LinkedHashSet<>();
    private Routine current;

    private DeadCode() {}

    /** The entries keep all their parameters. */
    public static void remove(Unit unit, List<Routine> entries) {
        DeadCode pass = new DeadCode();
        entries.forEach(entry -> pass.needed(entry).set(0, entry.parameters().size()));
        unit.selectors()
                .forEach(selector ->
                        selector.targets().values().forEach(target -> pass.answered.put(target.routine(), selector)));
        pass.unsettled.addAll(Lists.reverse(unit.routines()));
        while (!pass.unsettled.isEmpty()) {
            pass.analyse(pass.unsettled.iterator().next());
        }
        unit.routines().forEach(pass::rewrite);
        unit.selectors().forEach(pass::rewrite);
    }

    private BitSet needed(Routine routine) {
        return ofRoutines.computeIfAbsent(routine, key -> new BitSet());
    }

    /** A selector always needs its receiver. */
    private BitSet needed(Selector selector) {
        return ofSelectors.computeIfAbsent(selector, key -> BitSet.valueOf(new long[] {1}));
    }

    private void analyse(Routine routine) {
        unsettled.remove(routine);
        current = routine;
        Set<Atom> used = new HashSet<>();
        prune(routine.body(), used);
        BitSet needed = needed(routine);
        int before = needed.cardinality();
        IntStream.range(0, routine.parameters().size())
                .filter(i -> used.contains(routine.parameters().get(i)))
                .forEach(needed::set);
        if (needed.cardinality() > before) {
            unsettled.addAll(callers.get(routine));
            for (Selector selector : answered.get(routine)) {
                int known = needed(selector).cardinality();
                needed(selector).or(needed);
                unsettled.addAll(needed(selector).cardinality() > known ? senders.get(selector) : Set.of());
            }
        }
    }

    private void rewrite(Routine routine) {
        current = routine;
        routine.setBody(prune(routine.body(), new HashSet<>()));
        routine.setParameters(kept(routine.parameters(), needed(routine)));
    }

    private void rewrite(Selector selector) {
        List<Integer> positions = needed(selector).stream().boxed().toList();
        selector.targets()
                .replaceAll((shape, target) -> new Selector.Target(
                        target.routine(),
                        needed(target.routine()).stream()
                                .mapToObj(positions::indexOf)
                                .toList()));
        selector.setParameters(kept(selector.parameters(), needed(selector)));
    }

    /** Works from the end backwards, adding to the atoms that are used. */
    private Op prune(Op op, Set<Atom> used) {
        if (op instanceof Op.Let let) {
            Op body = prune(let.body(), used);
            return used.contains(let.local()) || !let.value().isPure()
                    ? new Op.Let(let.local(), prune(let.value(), used), body)
                    : body;
        }
        if (op instanceof Op.Branch branch) {
            return new Op.Branch(prune(branch.test(), used), prune(branch.yes(), used), prune(branch.no(), used));
        }
        Op pruned = op.withCall(this::prune);
        if (op instanceof Op.Send send) {
            senders.put(send.selector(), current);
            pruned = new Op.Send(send.selector(), kept(send.operands(), needed(send.selector())));
        }
        used.addAll(pruned.operands());
        return pruned;
    }

    private Op.Invoke prune(Op.Invoke invoke) {
        callers.put(invoke.routine(), current);
        return new Op.Invoke(invoke.routine(), kept(invoke.operands(), needed(invoke.routine())));
    }

    private static <T> List<T> kept(List<T> all, BitSet needed) {
        return needed.stream().mapToObj(all::get).toList();
    }
}
