package org.eoc.lang.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TermStyle;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.VariableNames;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Context;
import org.eoc.lang.source.Span;

/** One entry of a configuration's stack: the redex, or a {@code do} or a handler around it. */
public record Enclosure(String label, Span span) {
    private static final int MOST = 200;

    /**
     * Innermost first. Where (try-do) has turned {@code do}s into handlers, they show as the {@code do}s that they
     * were.
     */
    public static List<Enclosure> of(Configuration.Running running) {
        List<Enclosure> stack = new ArrayList<>(List.of(new Enclosure(outline(running.active()), running.site())));
        if (running.redex() instanceof Try attempt) {
            handler(attempt.handler(), attempt.span(), stack);
        } else if (running.redex() instanceof Do sequence) {
            sequel(sequence.sequel(), stack);
        }
        for (Context frame = running.context(); !frame.isEmpty() && stack.size() < MOST; frame = frame.outer()) {
            if (frame.handler().isPresent()) {
                handler(frame.handler().get(), frame.span(), stack);
            } else {
                sequel(frame.sequel(), stack);
            }
        }
        return stack;
    }

    private static void handler(Handler handler, Span span, List<Enclosure> stack) {
        if (handler.last().pending() > 1) {
            sequel(handler.last(), stack);
        } else {
            stack.add(new Enclosure(
                    handler.clauses().stream()
                            .map(clause -> clause.mode().keyword() + " " + clause.receiver() + "." + clause.method())
                            .collect(Collectors.joining(", ", "try □ with { ", " }")),
                    span));
        }
    }

    private static void sequel(Sequel sequel, List<Enclosure> stack) {
        if (stack.size() >= MOST) {
            return;
        }
        if (sequel.pending() > 1 && sequel.body() instanceof Try rest) {
            sequel(
                    new Sequel(
                            sequel.variable(),
                            sequel.type(),
                            rest.body(),
                            sequel.pending() - rest.handler().last().pending()),
                    stack);
            handler(rest.handler(), rest.span(), stack);
        } else {
            VariableNames names = new VariableNames(Set.of());
            stack.add(new Enclosure(
                    "do " + names.of(sequel.variable()) + " = □; "
                            + new TermPrinter(TermStyle.OUTLINE, names).of(sequel.body()),
                    sequel.body().span()));
        }
    }

    public static String outline(Computation term) {
        return new TermPrinter(TermStyle.OUTLINE, new VariableNames(Set.of())).of(term);
    }
}
