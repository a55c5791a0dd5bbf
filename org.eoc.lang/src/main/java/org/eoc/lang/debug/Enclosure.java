package org.eoc.lang.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Value;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Context;
import org.eoc.lang.source.Span;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.WrittenTerms;

/**
 * One entry of a configuration's stack: the redex, or a {@code do} or a handler around it.
 *
 * @param label starts with the name of the function or the method that it is in, if there is one
 * @param bindings that function's, as far as they are bound there
 */
public record Enclosure(String label, Span span, Map<String, Value> bindings) {
    private static final int MOST = 200;

    /**
     * Innermost first, for a node that is running. Where (try-do) has turned {@code do}s into handlers, they show as
     * the {@code do}s that they were.
     */
    public static List<Enclosure> of(Node node, Captures captures) {
        Configuration.Running running = node.running().orElseThrow();
        Stack stack = new Stack(new History(node, captures), running.pending());
        stack.add(outline(running.active()), running.site());
        if (running.redex() instanceof Try attempt) {
            stack.handler(attempt.handler(), attempt.span());
        } else if (running.redex() instanceof Do sequence) {
            stack.sequel(sequence.sequel());
        }
        for (Context frame = running.context();
                !frame.isEmpty() && stack.entries.size() < MOST;
                frame = frame.outer()) {
            if (frame.handler().isPresent()) {
                stack.handler(frame.handler().get(), frame.span());
            } else {
                stack.sequel(frame.sequel());
            }
        }
        return stack.entries;
    }

    /** The first of those alone. */
    public static Enclosure innermost(Node node, Captures captures) {
        Configuration.Running running = node.running().orElseThrow();
        Stack stack = new Stack(new History(node, captures), running.pending());
        stack.add(outline(running.active()), running.site());
        return stack.entries.get(0);
    }

    public List<Inspection> variables() {
        return Inspection.of(bindings);
    }

    public static String outline(Computation term) {
        return WrittenTerms.OUTLINE.of(term);
    }

    /** A stack that is being listed. Each entry has one {@code do} or handler fewer around it than the one before. */
    private static final class Stack {
        private final List<Enclosure> entries = new ArrayList<>();
        private final History history;
        private final int pending;

        Stack(History history, int pending) {
            this.history = history;
            this.pending = pending;
        }

        void add(String text, Span span) {
            History.Activation activation = history.at(pending - entries.size(), span);
            entries.add(new Enclosure(
                    activation.name().isEmpty() ? text : activation.name() + ": " + text,
                    span,
                    activation.variables()));
        }

        void handler(Handler handler, Span span) {
            if (handler.last().pending() > 1) {
                sequel(handler.last());
            } else {
                add(
                        handler.clauses().stream()
                                .map(clause ->
                                        clause.mode().keyword() + " " + clause.receiver() + "." + clause.method())
                                .collect(Collectors.joining(", ", "try □ with { ", " }")),
                        span);
            }
        }

        void sequel(Sequel sequel) {
            if (entries.size() >= MOST) {
                return;
            }
            if (sequel.pending() > 1 && sequel.body() instanceof Try rest) {
                sequel(new Sequel(
                        sequel.variable(),
                        sequel.type(),
                        rest.body(),
                        sequel.pending() - rest.handler().last().pending()));
                handler(rest.handler(), rest.span());
            } else {
                add(WrittenTerms.OUTLINE.of(sequel), sequel.body().span());
            }
        }
    }
}
