package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Raised;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Inference;
import org.eoc.lang.elaboration.inference.Joins;
import org.eoc.lang.elaboration.inference.Sorts;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.TupleExpr;
import org.eoc.lang.rules.Simplification;
import org.eoc.lang.rules.Violation;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Nodes;

/**
 * Elaborates one call of a known method or case: (t-invk), with the type arguments inferred where they are left out.
 */
final class Invocation {
    private final FileContext file;
    private final Retries retries;
    private final CallSite site;
    private final Callee callee;
    private final MethodType declared;
    private final List<Operand> operands;

    /** The type arguments, over the variables of the inference. */
    private final Annotations.Partial<List<Type>> typeArguments;

    /** The method's type at those. */
    private final MethodType pattern;

    private final Inference inference;
    private final Draft[] arguments;
    private boolean isRepeated;

    Invocation(
            FileContext file,
            Retries retries,
            CallSite site,
            Callee callee,
            Annotations.Partial<List<Type>> written,
            List<Operand> operands) {
        this.file = file;
        this.retries = retries;
        this.site = site;
        this.callee = callee;
        this.operands = operands;
        this.declared = callee.signature().type();
        if (written.pattern().isEmpty() && !declared.typeParameters().isEmpty()) {
            // Fresh variables, since in a recursive call the method's own are in scope too.
            List<TypeVariable> fresh = Inference.fresh(declared.typeParameters());
            this.typeArguments = new Annotations.Partial<>(List.copyOf(fresh), fresh);
        } else {
            this.typeArguments = written;
        }
        this.pattern = declared.instantiate(typeArguments.pattern());
        this.inference = new Inference(file, typeArguments.unknowns());
        this.arguments = new Draft[operands.size()];
    }

    Draft draft(Expected expected) {
        inference.guess(pattern.result(), expected);
        if (pattern.result() instanceof TypeVariable result
                && pattern.effect().calls().stream().anyMatch(call -> call.receiver() == result)) {
            inference.preferExact(result);
        }
        for (int i = 0; i < arguments.length; i++) {
            readAhead(operands.get(i).node(), pattern.parameters().get(i));
        }
        List<Integer> late = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            if (operands.get(i).isLate()) {
                late.add(i);
            } else {
                elaborate(i);
            }
        }
        if (!late.isEmpty()) {
            await(late, expected);
        }
        for (int i : late) {
            closeArguments();
            elaborate(i);
        }
        return Draft.of(inference.leavesOpen(pattern.result()), this::outline, hint -> {
            inference.guess(pattern.result(), hint);
            if (file.trial().isPresent() || Iterables.any(typeArguments.unknowns(), TypeVariable::isComparable)) {
                await(List.of(), hint);
            }
            closeArguments();
            return withWiderEffects()
                    .map(again -> again.draft(expected).close(hint))
                    .orElseGet(this::finish);
        });
    }

    /** An effect argument is invariant, so where one operand has fixed it too low for another, all start again. */
    private Optional<Invocation> withWiderEffects() {
        Map<TypeVariable, Type> wider = isRepeated || file.trial().isPresent() ? Map.of() : inference.tooNarrow();
        if (wider.isEmpty()
                || !retries.isAffordable()
                || !(site.node() instanceof CallExpr || site.node() instanceof TupleExpr)
                || Iterables.any(operands, operand -> isFixedBy(operand, wider.keySet()))) {
            return Optional.empty();
        }
        operands.forEach(operand -> retries.forget(operand.node()));
        Invocation again = new Invocation(file, retries, site, callee, typeArguments, operands);
        again.isRepeated = true;
        wider.forEach((variable, effect) -> again.inference.equal(effect, variable));
        return Optional.of(again);
    }

    /** A variable keeps its type, so the error belongs on the operand that needs more. */
    private boolean isFixedBy(Operand operand, Set<TypeVariable> effects) {
        Type parameter = pattern.parameters().get(operands.indexOf(operand));
        return !operand.isLate()
                && Nodes.bareName(operand.node())
                        .flatMap(Nodes::targetOf)
                        .filter(Nodes::isValue)
                        .isPresent()
                && !parameter.parents().isEmpty()
                && parameter.mentions(effects);
    }

    /**
     * What a {@code fun} says of its parameters holds for the earlier arguments too, as for the {@code 0} of a fold.
     */
    private void readAhead(Expr argument, Type parameter) {
        if (argument instanceof FunExpr function
                && parameter.mentions(typeArguments.unknowns())
                && Iterables.any(function.getParams(), written -> written.getType() != null)
                && file.dialect().sharpens()) {
            file.rules()
                    .signatures()
                    .method(parameter, ObjectType.APPLY)
                    .ifPresent(apply -> Streams.forEachPair(
                            retries.parametersOf(function).stream(),
                            apply.type().parameters().stream(),
                            (written, wanted) -> written.filter(type -> type != InvalidType.INSTANCE)
                                    .ifPresent(type -> inference.equal(type, wanted))));
        }
    }

    private Type outline() {
        Map<TypeVariable, Type> open = new HashMap<>();
        for (int i : openArguments()) {
            if (pattern.parameters().get(i) instanceof TypeVariable variable && inference.leavesOpen(variable)) {
                open.putIfAbsent(variable, new Joins(file).widened(arguments[i].outline()));
            }
        }
        return inference.outline(pattern.result().substitute(TypeSubstitution.of(open)));
    }

    private List<Integer> openArguments() {
        List<Integer> open = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] != null && arguments[i].isOpen()) {
                open.add(i);
            }
        }
        return open;
    }

    /**
     * What fixes none of its own type arguments, as {@code []}, waits for a trial of the late arguments. So does the
     * type argument of an effect that one of them may raise.
     */
    private void await(List<Integer> late, Expected expected) {
        if (typeArguments.unknowns().isEmpty() && file.trial().isEmpty()) {
            return;
        }
        Map<Integer, Type> outlines = new LinkedHashMap<>();
        for (int i : openArguments()) {
            Type wanted = inference.expectation(pattern.parameters().get(i)).type();
            Type outline = Inference.refined(file, arguments[i].outline(), wanted);
            if (outline != Expected.HOLE && !Expected.isKnown(outline)) {
                outlines.put(i, outline);
            }
        }
        List<TypeVariable> inEffects = late.stream()
                .flatMap(i -> inference.openInstancesIn(pattern.parameters().get(i)).stream())
                .distinct()
                .toList();
        if (outlines.isEmpty() && inEffects.isEmpty() || !file.dialect().sharpens()) {
            return;
        }
        List<Type> all = Stream.concat(
                        outlines.values().stream(), inEffects.stream().map(variable -> Expected.HOLE))
                .toList();
        Iterator<Type> found = retries.filled(
                        all,
                        site.node(),
                        Mapping.of(late, operands::get),
                        expected,
                        types -> trial(outlines.keySet(), inEffects, types.iterator(), expected))
                .iterator();
        outlines.keySet().forEach(i -> arguments[i].close(Expected.hint(found.next())));
        inEffects.forEach(variable -> Optional.of(found.next())
                .filter(Expected::isKnown)
                .ifPresent(type -> inference.suggest(variable, type)));
    }

    /** The same call, with stand-ins for the arguments that have been drafted. */
    private Typed trial(Set<Integer> open, List<TypeVariable> inEffects, Iterator<Type> types, Expected expected) {
        List<Operand> standIns = new ArrayList<>(operands);
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] != null) {
                Type type = open.contains(i)
                        ? types.next()
                        : Expected.filled(arguments[i].outline(), file.trial().orElseThrow()::fresh);
                standIns.set(i, Operand.of(null, Typed.of(Variable.wildcard(), type, site.name())));
            }
        }
        Invocation copy = new Invocation(file, retries, site, callee, typeArguments, standIns);
        inEffects.forEach(variable -> copy.inference.suggest(variable, types.next()));
        return copy.draft(expected).close();
    }

    private void elaborate(int index) {
        Type parameter = pattern.parameters().get(index);
        arguments[index] = operands.get(index)
                .draft()
                .apply(inference.expectation(parameter))
                .map(written -> {
                    Typed argument = written.type() instanceof TypeVariable
                            ? FunctionValues.withOwnEffect(file, written, parameter, declared)
                            : written;
                    inference.below(argument.type(), parameter);
                    return argument;
                });
    }

    private void closeArguments() {
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] != null && arguments[i].isOpen()) {
                arguments[i].close(
                        inference.lastExpectation(pattern.parameters().get(i)));
            }
        }
    }

    private Typed finish() {
        Place whole = file.place(site.node());
        List<Type> solutions = inference.solve(site.name(), site.label());
        TypeSubstitution solution = TypeSubstitution.of(typeArguments.unknowns(), solutions);
        List<Type> types = solution.apply(typeArguments.pattern());
        MethodType type = declared.instantiate(types);
        if (!fits(type, types, solutions)) {
            return Typed.invalid(whole)
                    .withType(typeArguments.unknowns().isEmpty() ? type.result() : InvalidType.INSTANCE);
        }
        List<Typed> given = Mapping.of(Arrays.asList(arguments), Draft::close);
        if (callee instanceof Callee.OfObject method) {
            return call(method, type, types, given, whole);
        }
        note(types, Effect.PURE);
        return file.simplifying(whole, () -> new CoreBuilder(file)
                        .construction(((Callee.OfCase) callee).made(), types, given, whole))
                .orElseGet(() -> Typed.invalid(whole));
    }

    private void note(List<Type> types, Effect effect) {
        file.table()
                .putInvocation(
                        site.node(),
                        new TypeTable.Invocation(callee.receiver(), site.method(), callee.signature(), types, effect));
    }

    private Typed call(Callee.OfObject method, MethodType type, List<Type> types, List<Typed> given, Place whole) {
        // In a chain that runs over several lines, the call's own line is the one to show.
        Span name = site.name().span();
        Place place = name.line() == whole.span().line() ? whole : whole.marking(name.through(whole.span()));
        Simplification simplification = file.rules().simplification();
        List<Type> allTypes = method.leadingTypes().isEmpty()
                ? types
                : ImmutableList.copyOf(Iterables.concat(method.leadingTypes(), types));
        CallEffect own = new CallEffect(method.leading().get(0).type(), method.method(), allTypes);
        TypeTable.Typing simplified = file.simplifying(place, () -> {
                    // A parameter whose effect never simplifies is an error of this call.
                    simplification.within(type.parameters());
                    return new TypeTable.Typing(simplification.within(type.result()), simplification.of(own));
                })
                .orElseGet(() -> new TypeTable.Typing(InvalidType.INSTANCE, Effect.INVALID));
        note(types, simplified.effect());
        if (!simplified.effect().isPure()) {
            file.culprits().noteCall(place, own, Mapping.of(given, Typed::type));
        }
        List<Typed> all = ImmutableList.copyOf(Iterables.concat(method.leading(), given));
        return new CoreBuilder(file)
                .call(
                        all,
                        method.method(),
                        allTypes,
                        simplified.type(),
                        Raised.at(simplified.effect(), place),
                        place.span(),
                        whole);
    }

    /** Checks the side conditions, and notes the first that fails. Written type arguments come first. */
    private boolean fits(MethodType type, List<Type> types, List<Type> solutions) {
        boolean isWritten = !site.typeArguments().isEmpty();
        if (isWritten
                && !(areInBounds(declared.typeParameters(), types, true)
                        && areInBounds(typeArguments.unknowns(), solutions, false))) {
            return false;
        }
        for (int i = 0; i < arguments.length; i++) {
            if (!file.conforms(
                    operands.get(i).node(),
                    arguments[i].close().type(),
                    type.parameters().get(i))) {
                return false;
            }
        }
        return (isWritten || areInBounds(declared.typeParameters(), types, false))
                && !types.contains(InvalidType.INSTANCE);
    }

    private boolean areInBounds(List<TypeVariable> parameters, List<Type> types, boolean isWritten) {
        IntFunction<Place> placeOf =
                index -> isWritten ? file.place(site.typeArguments().get(index)) : site.name();
        OptionalInt missorted = new Sorts(file).violation(parameters, types);
        if (file.trial().isPresent()) {
            Streams.forEachPair(
                    types.stream(),
                    TypeSubstitution.of(parameters, types).boundsOf(parameters).stream(),
                    file.trial().get()::relate);
            return true;
        }
        if (missorted.isPresent()) {
            int index = missorted.getAsInt();
            file.note(
                    site.node(), new Finding.WrongSort(placeOf.apply(index), parameters.get(index), types.get(index)));
            return false;
        }
        Optional<Violation.OutOfBound> violation = file.rules().wellFormedness().bounds(parameters, types);
        violation.ifPresent(out -> {
            int source = site.typeArguments().isEmpty()
                    ? pattern.parameters().indexOf(typeArguments.pattern().get(out.index()))
                    : -1;
            if (source >= 0 && operands.get(source).node() != null) {
                file.note(operands.get(source).node(), new Finding.ArgumentOutOfBound(out));
            } else {
                file.note(site.node(), new Finding.OutOfBound(placeOf.apply(out.index()), out));
            }
        });
        return violation.isEmpty();
    }
}
