package org.eoc.lang.debug;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Value;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.source.Span;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.WrittenTerms;

/**
 * One entry of a configuration's stack: a call that has not returned, or a handler.
 *
 * @param label starts with the name of the function, the method or the clause that it is in
 * @param span what that is doing: the redex in the top frame, and a call in the others
 * @param bindings its variables, as far as they are bound there
 */
public record Enclosure(String label, Span span, Map<String, Value> bindings) {
    private static final int MOST = 200;

    /** Innermost first, for a node that is running. Each call is followed by the handlers that it has set up. */
    public static List<Enclosure> of(Node node, Captures captures) {
        Configuration.Running running = node.running().orElseThrow();
        History history = new History(node, captures);
        OpenHandlers handlers = new OpenHandlers(running);
        List<Enclosure> stack = new ArrayList<>();
        // A loop of tail calls shows once.
        Set<Span> atThisLevel = new HashSet<>();
        Optional<History.Point> next = Optional.of(History.now(running));
        while (next.isPresent()
                && stack.size() < MOST
                && handlers.areKnownAt(next.get().level())) {
            History.Point point = next.get();
            History.Activation activation = history.at(point);
            if (atThisLevel.add(point.place())) {
                stack.add(of(activation, outline(point.term()), point.place()));
            }
            next = activation.caller();
            int level = next.map(History.Point::level).orElse(0);
            for (OpenHandlers.Open open : handlers.takeDownTo(level)) {
                stack.add(of(history.at(point.outward(open.level(), open.span())), open.outline(), open.span()));
            }
            if (level < point.level()) {
                atThisLevel.clear();
            }
        }
        return stack;
    }

    /** The first of those alone. */
    public static Enclosure innermost(Node node, Captures captures) {
        History.Point now = History.now(node.running().orElseThrow());
        return of(new History(node, captures).at(now), outline(now.term()), now.place());
    }

    private static Enclosure of(History.Activation activation, String doing, Span span) {
        return new Enclosure(activation.name() + ": " + doing, span, activation.variables());
    }

    public List<Inspection> variables() {
        return Inspection.of(bindings);
    }

    public static String outline(Computation term) {
        return WrittenTerms.OUTLINE.of(term);
    }
}
