package org.eoc.lang.debug;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.MethodLookup;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.source.Span;
import org.eoc.lang.trace.Callables;
import org.eoc.lang.trace.Node;

/**
 * The steps whose results a configuration is still inside. Reduction substitutes and keeps no environment, so these
 * are what tells the function and the variables of a frame.
 */
final class History {
    /** Latest first. They are found on demand, since most questions end at the latest call. */
    private final List<Step> steps = new ArrayList<>();

    private final Captures captures;
    private Node reached;
    private int fewest;

    /** A step, whose result had that many {@code do}s and handlers around it. */
    private record Step(Configuration.Running from, Rule rule, int level) {}

    /** The function that a frame is in, which is empty for a {@code main}, and its variables, oldest first. */
    record Activation(String name, Map<String, Value> variables) {}

    History(Node last, Captures captures) {
        this.captures = captures;
        this.reached = last;
        this.fewest = last.running().orElseThrow().pending();
    }

    private boolean hasStep(int index) {
        for (; steps.size() <= index && reached.previous() != null; reached = reached.previous()) {
            Configuration.Running from = reached.previous().running().orElseThrow();
            Rule rule = reached.axiom().orElseThrow();
            int level = rule == Rule.CATCH_STOP ? outside(from) : from.pending() - (rule == Rule.RET ? 1 : 0);
            if (level <= fewest) {
                steps.add(new Step(from, rule, level));
                fewest = level;
            }
        }
        return index < steps.size();
    }

    /** The level of the {@code try} that is the redex. */
    private static int outside(Configuration.Running running) {
        return running.pending() - ((Try) running.redex()).handler().last().pending();
    }

    /** For the frame at that place, which has that many {@code do}s and handlers around it. */
    Activation at(int level, Span place) {
        Bindings found = new Bindings(place);
        int limit = level;
        boolean inDispatch = false;
        for (int i = 0; hasStep(i); i++) {
            Step step = steps.get(i);
            if (step.level() > limit) {
                continue;
            }
            if (step.rule() == Rule.RET && !inDispatch) {
                found.add(
                        List.of(((Do) step.from().redex()).sequel().variable()),
                        List.of(((Return) step.from().active()).value()));
            } else if (step.rule() == Rule.CATCH_CONTINUE || step.rule() == Rule.CATCH_STOP) {
                addClause(step.from(), found);
                limit = outside(step.from());
            } else if (step.rule() == Rule.INVK && inDispatch) {
                inDispatch = false;
            } else if (step.rule() == Rule.INVK) {
                Call call = (Call) step.from().active();
                if (!(call.receiver().unfolded() instanceof ObjectValue)) {
                    return new Activation(call.method(), found.oldestFirst());
                }
                MethodDefinition method = methodOf(call);
                found.add(method.parameters(), call.arguments());
                if (!Callables.isArm(method)) {
                    found.add(
                            List.of(method.self()),
                            Variable.THIS.equals(method.self().name())
                                            && Callables.declared(call.receiver())
                                                    .isEmpty()
                                    ? List.of(call.receiver())
                                    : List.of());
                    captures.of(method).forEach((variable, value) -> found.add(List.of(variable), List.of(value)));
                    return new Activation(nameOf(call, method), found.oldestFirst());
                }
                // The subject's own method has called the arm, unless it is one that several cases share.
                inDispatch = !((ObjectValue) call.receiver()).parents().isEmpty();
            }
        }
        return new Activation("", found.oldestFirst());
    }

    /** The clause that caught the call is the one that the frame is in. */
    private static void addClause(Configuration.Running from, Bindings found) {
        Call call = (Call) from.active();
        ((Try) from.redex())
                .handler().clauses().stream()
                        .filter(clause -> clause.body().span().encloses(found.place))
                        .findFirst()
                        .ifPresent(clause -> {
                            found.add(clause.parameters(), call.arguments());
                            found.add(List.of(clause.self()), List.of(call.receiver()));
                        });
    }

    private static MethodDefinition methodOf(Call call) {
        ObjectValue receiver = receiverOf(call);
        return receiver.method(call.method())
                .orElseGet(() -> declarationOf(call).definition().orElseThrow());
    }

    private static MethodDeclaration declarationOf(Call call) {
        return new MethodLookup()
                .inParents(receiverOf(call).parents(), call.method())
                .orElseThrow()
                .method();
    }

    private static ObjectValue receiverOf(Call call) {
        return (ObjectValue) call.receiver().unfolded();
    }

    private static String nameOf(Call call, MethodDefinition method) {
        if (Callables.applyOf(receiverOf(call)).isPresent()) {
            return method.self().isWritten()
                            && !Variable.THIS.equals(method.self().name())
                    ? method.self().name()
                    : "fun";
        }
        return Callables.declared(call.receiver())
                .map(Callables::nameOf)
                .orElseGet(() -> receiverOf(call).method(call.method()).isPresent()
                        ? MadeUp.unmarked(call.method())
                        : MadeUp.nameOf(declarationOf(call).owner()) + "." + MadeUp.unmarked(call.method()));
    }

    /** The variables that a place sees, gathered from the latest back. */
    private static final class Bindings {
        private final Map<String, Value> latestFirst = new LinkedHashMap<>();
        private final Span place;

        Bindings(Span place) {
            this.place = place;
        }

        void add(List<Variable> variables, List<Value> values) {
            for (int i = values.size() - 1; i >= 0; i--) {
                Variable variable = variables.get(i);
                if (variable.isWritten()
                        && variable.place().map(arm -> arm.encloses(place)).orElse(true)
                        && Callables.arms(values.get(i)).isEmpty()) {
                    latestFirst.putIfAbsent(variable.name(), values.get(i));
                }
            }
        }

        Map<String, Value> oldestFirst() {
            return ImmutableMap.copyOf(Lists.reverse(List.copyOf(latestFirst.entrySet())));
        }
    }
}
