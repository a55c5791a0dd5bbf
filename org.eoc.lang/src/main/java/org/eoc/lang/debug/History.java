package org.eoc.lang.debug;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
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

    /**
     * A place where a term was active.
     *
     * @param age how many of the steps have been taken since
     * @param level how many {@code do}s and handlers were around it
     */
    record Point(int age, int level, Span place, Computation term) {
        Point outward(int outerLevel, Span outerPlace) {
            return new Point(age, outerLevel, outerPlace, term);
        }
    }

    /** The function that a point is in, its variables, oldest first, and the call that it answers. */
    record Activation(String name, Map<String, Value> variables, Optional<Point> caller) {}

    static Point now(Configuration.Running running) {
        return new Point(0, running.pending(), running.site(), running.active());
    }

    private Optional<Point> before(int index) {
        Configuration.Running from = steps.get(index).from();
        return Optional.of(new Point(index + 1, from.pending(), from.active().span(), from.active()));
    }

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
            // Before (try-do), a `do` that a step has just made is not yet counted.
            if (level <= fewest && rule != Rule.TRY_DO) {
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

    /** A clause sees the variables of the function around it. A {@code continue} clause answers the magic call. */
    Activation at(Point point) {
        Bindings found = new Bindings(point.place());
        int limit = point.level();
        boolean inDispatch = false;
        Optional<Point> caught = Optional.empty();
        String name = "main";
        Optional<Point> caller = Optional.empty();
        for (int i = point.age(); caller.isEmpty() && hasStep(i); i++) {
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
                if (step.rule() == Rule.CATCH_CONTINUE && caught.isEmpty()) {
                    caught = before(i);
                }
            } else if (step.rule() == Rule.INVK && inDispatch) {
                inDispatch = false;
            } else if (step.rule() == Rule.INVK) {
                Call call = (Call) step.from().active();
                if (!(call.receiver().unfolded() instanceof ObjectValue)) {
                    name = call.method();
                    caller = before(i);
                    continue;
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
                    name = nameOf(call, method);
                    caller = before(i);
                }
                // The subject's own method has called the arm, unless it is one that several cases share.
                inDispatch = !((ObjectValue) call.receiver()).parents().isEmpty();
            }
        }
        return caught.isPresent()
                ? new Activation(
                        name + ", continue "
                                + MadeUp.unmarked(((Call) caught.get().term()).method()),
                        found.oldestFirst(),
                        caught)
                : new Activation(name, found.oldestFirst(), caller);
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
