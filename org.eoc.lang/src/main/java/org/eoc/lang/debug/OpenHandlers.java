package org.eoc.lang.debug;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Try;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Context;
import org.eoc.lang.source.Span;

/**
 * The handlers around a redex, innermost first. Rule (try-do) turns {@code do}s into handlers and nests the rest in
 * their final clauses, so each is counted as what it was written as.
 */
final class OpenHandlers {
    private static final int DEEPEST = 4000;
    private final Deque<Open> found = new ArrayDeque<>();
    private final int floor;
    private int level;

    /** A handler that has that many {@code do}s and handlers around it. */
    record Open(Handler handler, Span span, int level) {
        String outline() {
            return handler.clauses().stream()
                    .map(clause -> clause.mode().keyword() + " " + clause.receiver() + "." + clause.method())
                    .collect(Collectors.joining(", ", "try □ with { ", " }"));
        }
    }

    OpenHandlers(Configuration.Running running) {
        level = running.pending();
        floor = level - DEEPEST;
        if (running.redex() instanceof Try attempt) {
            handler(attempt.handler(), attempt.span());
        } else if (running.redex() instanceof Do sequence) {
            sequel(sequence.sequel());
        }
        for (Context frame = running.context(); !frame.isEmpty() && level > floor; frame = frame.outer()) {
            if (frame.handler().isPresent()) {
                handler(frame.handler().get(), frame.span());
            } else {
                sequel(frame.sequel());
            }
        }
    }

    /** Only the top of a deep stack is looked at. */
    boolean areKnownAt(int depth) {
        return depth > floor;
    }

    /** Those not yet taken that have at least that many {@code do}s and handlers around them. */
    List<Open> takeDownTo(int depth) {
        List<Open> taken = new ArrayList<>();
        while (!found.isEmpty() && found.peek().level() >= depth) {
            taken.add(found.remove());
        }
        return taken;
    }

    private void handler(Handler handler, Span span) {
        if (handler.last().pending() > 1) {
            sequel(handler.last());
        } else {
            found.add(new Open(handler, span, --level));
        }
    }

    private void sequel(Sequel sequel) {
        if (level > floor && sequel.pending() > 1 && sequel.body() instanceof Try rest) {
            sequel(new Sequel(
                    sequel.variable(),
                    sequel.type(),
                    rest.body(),
                    sequel.pending() - rest.handler().last().pending()));
            handler(rest.handler(), rest.span());
        } else {
            level--;
        }
    }
}
