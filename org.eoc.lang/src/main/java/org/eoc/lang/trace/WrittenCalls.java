package org.eoc.lang.trace;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Value;
import org.eoc.lang.source.Span;

/** Writes a call of the core as what it stands for: a function's, an operator, an {@code if} or a match. */
record WrittenCalls(WrittenValues values, Function<Computation, Phrase> bodies) {
    private static final int MOST_ARMS = 8;

    Phrase of(Call call) {
        Value receiver = values.resolved(call.receiver());
        if (!Callables.arms(receiver).isEmpty()) {
            ObjectValue object = (ObjectValue) receiver;
            return taken(object, object.method(call.method()).orElseThrow(), call.arguments());
        }
        List<MethodDefinition> arms =
                call.arguments().size() == 1 ? Callables.arms(call.arguments().get(0)) : List.of();
        if (!arms.isEmpty()) {
            return dispatch(values.of(call.receiver()), arms, call.method().equals("if"));
        }
        Optional<MethodDeclaration> function = Callables.declared(receiver);
        if (function.isPresent()) {
            List<Phrase> arguments = values.of(call.arguments());
            String name = Callables.nameOf(function.get());
            return Callables.extendsAType(function.get())
                    ? method(arguments.get(0), name, arguments.subList(1, arguments.size()))
                    : Phrase.applied(name, arguments);
        }
        return ofSugar(call, receiver)
                .orElseGet(() -> method(values.of(call.receiver()), nameOf(call), values.of(call.arguments())));
    }

    /** Only the library calls the methods that it keeps for itself. */
    private static String nameOf(Call call) {
        return Prelude.contains(call.span()) ? MadeUp.unmarked(call.method()) : call.method();
    }

    private static Phrase method(Phrase receiver, String name, List<Phrase> arguments) {
        return Phrase.operatorOf(name, arguments.size())
                .map(operator -> receiver.with(operator, arguments))
                .orElseGet(() -> Phrase.applied(
                        receiver.at(Phrase.Level.ATOM) + (name.equals(ObjectType.APPLY) ? "" : "." + name), arguments));
    }

    /** A list literal is built backwards, and the library's own objects are only homes for functions. */
    private Optional<Phrase> ofSugar(Call call, Value receiver) {
        if (call.method().equals("reverse") && call.span().text().endsWith("]")) {
            return values.items(receiver, Integer.MAX_VALUE).map(items -> values.list(Lists.reverse(items)));
        }
        if (MadeUp.isView(call)) {
            return Optional.of(values.of(call.receiver()));
        }
        return Callables.homeOf(receiver).map(home -> switch (home.name() + "." + call.method()) {
            case "_Rationals.lowest" -> values.fraction(call.arguments());
            case "_Rationals.over" ->
                values.of(call.arguments().get(0))
                        .with("/", values.of(call.arguments().subList(1, 2)));
            case "_Structure.compare" -> Phrase.applied(call.method(), values.of(call.arguments()));
            default -> Phrase.applied(MadeUp.nameOf(home) + "." + call.method(), values.of(call.arguments()));
        });
    }

    private Phrase dispatch(Phrase subject, List<MethodDefinition> arms, boolean isIf) {
        if (isIf) {
            Map<String, MethodDefinition> byName = Maps.uniqueIndex(arms, MethodDefinition::name);
            return conditional(
                    subject,
                    bodies.apply(byName.get("then").body()),
                    bodies.apply(byName.get("else").body()));
        }
        return new Phrase(
                subject.at(Phrase.Level.MATCH) + " match { "
                        + arms.stream().limit(MOST_ARMS).map(this::arm).collect(Collectors.joining("  "))
                        + (arms.size() > MOST_ARMS ? "  …" : "") + " }",
                Phrase.Level.MATCH);
    }

    private static Phrase conditional(Phrase condition, Phrase yes, Phrase no) {
        return Phrase.open("if " + condition.at(Phrase.Level.MATCH) + " then " + yes.at(Phrase.Level.MATCH) + " else "
                + no.text());
    }

    /** The subject has told its case, so one arm is left. */
    private Phrase taken(ObjectValue arms, MethodDefinition arm, List<Value> fields) {
        if (arms.parents().isEmpty()) {
            return values.with(arm.parameters(), values.of(fields), () -> bodies.apply(arm.body()));
        }
        if (Prelude.is(arms.parents().get(0).asType(), "ThenElse")) {
            Phrase body = bodies.apply(arm.body());
            return arm.name().equals("then")
                    ? conditional(Phrase.atom("True"), body, Phrase.ELIDED)
                    : conditional(Phrase.atom("False"), Phrase.ELIDED, body);
        }
        return dispatch(
                WrittenValues.construction(caseOf(arm), isPreludes(arm), values.of(fields)), List.of(arm), false);
    }

    private static String caseOf(MethodDefinition arm) {
        return arm.self()
                .place()
                .map(Span::text)
                .orElseGet(() -> CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, arm.name()));
    }

    private static boolean isPreludes(MethodDefinition arm) {
        return arm.self().place().map(Prelude::contains).orElse(true);
    }

    private String arm(MethodDefinition arm) {
        List<Phrase> fields = values.namesFor(arm.parameters(), arm.type().parameterNames());
        String pattern = isPreludes(arm) && caseOf(arm).equals("Cons")
                ? "[" + fields.get(0).text() + ", ..." + fields.get(1).text() + "]"
                : WrittenValues.construction(caseOf(arm), isPreludes(arm), fields)
                        .text();
        return "case " + pattern + " => "
                + values.with(arm.parameters(), fields, () -> bodies.apply(arm.body()))
                        .text();
    }
}
