package org.eoc.lang.elaboration.declarations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Nodes;

/**
 * A part of a declaration that is computed when first needed. One that needs itself is noted once for the whole
 * cycle.
 */
public final class OnDemand<T> implements Supplier<T> {
    /** Cycles run through files, but never through threads. */
    private static final ThreadLocal<Deque<OnDemand<?>>> IN_PROGRESS = ThreadLocal.withInitial(ArrayDeque::new);

    private final FileContext file;
    private final EObject node;
    private final Code code;
    private final Supplier<T> compute;
    private final Supplier<T> ifCyclic;
    private boolean started;
    private boolean cyclic;
    private T value;

    public OnDemand(FileContext file, EObject node, Code code, Supplier<T> compute, Supplier<T> ifCyclic) {
        this.file = file;
        this.node = node;
        this.code = code;
        this.compute = compute;
        this.ifCyclic = ifCyclic;
    }

    @Override
    public T get() {
        if (value != null) {
            return value;
        }
        Deque<OnDemand<?>> inProgress = IN_PROGRESS.get();
        if (started) {
            noteCycle(new ArrayList<>(
                    inProgress.stream().dropWhile(member -> member != this).toList()));
            return ifCyclic.get();
        }
        started = true;
        inProgress.addLast(this);
        try {
            T computed = compute.get();
            value = cyclic ? ifCyclic.get() : computed;
            return value;
        } finally {
            inProgress.removeLast();
        }
    }

    /** The value, if it has been computed. */
    Optional<T> known() {
        return Optional.ofNullable(value);
    }

    /** It goes on the member that comes first in the source, whichever was needed first. */
    private static void noteCycle(List<OnDemand<?>> cycle) {
        boolean known = cycle.stream().anyMatch(member -> member.cyclic);
        cycle.forEach(member -> member.cyclic = true);
        if (known || cycle.isEmpty()) {
            return;
        }
        OnDemand<?> first = Collections.min(cycle, Comparator.comparing(OnDemand::span, Span.IN_SOURCE_ORDER));
        Collections.rotate(cycle, -cycle.indexOf(first));
        List<String> names = cycle.stream()
                .map(member -> Nodes.nameOf(member.node))
                .distinct()
                .toList();
        first.file.note(first.node, new Finding.Cycle(first.code, names));
    }

    private Span span() {
        return file.nameSpan(node);
    }
}
