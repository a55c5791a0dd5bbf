package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.Blanks;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Joins;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeParam;

/**
 * Elaborates an expression more than once. In a <em>trial</em>, what is still open of some types is filled with
 * {@link Blanks}, and the result is thrown away: only what the blanks met is kept, as a hint. Trials do not nest, since
 * an inner one only adds its blanks to the outer, and a budget keeps the work linear in the file.
 */
final class Retries {
    /** A round finds one more level of a type, as {@code Map[K, V]} and then {@code V = List[T]}. */
    private static final int MOST_ROUNDS = 3;

    private static final int SPARE_NODES = 200_000;
    private static final int TIMES_THE_FILE = 10;

    private final FileContext file;
    private final Annotations annotations;
    private long repeated;

    Retries(FileContext file, Annotations annotations) {
        this.file = file;
        this.annotations = annotations;
    }

    boolean isAffordable() {
        return repeated
                < SPARE_NODES + (long) TIMES_THE_FILE * file.resource().nodes().size();
    }

    /** Drops what has been learnt of the node and its parts. The node may be null. */
    void forget(EObject node) {
        if (node != null) {
            repeated++;
            file.findings().remove(node);
            file.table().forget(node);
            if (node instanceof TypeParam parameter) {
                annotations.typeParameters().forget(parameter);
            }
            node.eContents().forEach(this::forget);
        }
    }

    /**
     * The outlines, as far as a trial of the call can fill their holes.
     *
     * @param operands those that the trial elaborates
     * @param attempt elaborates the call at the given types, and gives its result
     */
    List<Type> filled(
            List<Type> outlines,
            Expr call,
            List<Operand> operands,
            Expected expected,
            Function<List<Type>, Typed> attempt) {
        if (file.trial().isPresent()) {
            return Mapping.of(
                    outlines, outline -> Expected.filled(outline, file.trial().get()::fresh));
        }
        List<Type> known = outlines;
        // What was found of the callee before the trials still holds after them.
        Optional<Type> receiver = file.table().receiver(call);
        Optional<Named> extension = file.table().target(call);

        for (int round = 1; isAffordable(); round++) {
            Blanks blanks = new Blanks(file.rules());
            List<Type> tried = Mapping.of(known, outline -> Expected.filled(outline, blanks::fresh));
            Type result =
                    file.within(Optional.of(blanks), () -> attempt.apply(tried)).type();
            blanks.relate(result, Expected.filled(expected.type(), blanks::fresh));
            operands.forEach(operand -> forget(operand.node()));
            file.findings().remove(call);
            file.table().forgetCall(call);
            receiver.ifPresent(type -> file.table().putReceiver(call, type));
            extension.ifPresent(method -> file.table().putTarget(call, method));
            List<Type> found = Mapping.of(tried, type -> resolved(type, blanks));
            if (round == MOST_ROUNDS || found.equals(tried) || found.stream().noneMatch(blanks::occurIn)) {
                return Mapping.of(
                        found,
                        type -> withoutBlanks(
                                type,
                                blanks,
                                blank -> blanks.isCompared(blank)
                                        ? file.prelude().type("Unit")
                                        : Expected.HOLE));
            }
            known = Mapping.of(found, type -> withoutBlanks(type, blanks, blank -> Expected.HOLE));
        }
        return known;
    }

    private Type resolved(Type type, Blanks blanks) {
        Joins joins = new Joins(file);
        return blanks.resolved(
                type,
                lower -> Iterables.all(lower, number -> Prelude.is(number, "Int") || Prelude.is(number, "Rational"))
                        ? Iterables.find(lower, number -> Prelude.is(number, "Rational"), lower.get(0))
                        : joins.widened(joins.join(lower)));
    }

    /**
     * In a trial, the receiver at what its blanks have met so far: a blank has no methods, and fits no extension. An
     * effect's instance stays open, to be the join over all its calls.
     */
    Typed learnt(Typed receiver) {
        return file.trial()
                .filter(any ->
                        Lineage.of(receiver.type().parents()).magicMethods().isEmpty())
                .map(blanks -> receiver.withType(resolved(receiver.type(), blanks)))
                .orElse(receiver);
    }

    /** The written types of the parameters of a {@code fun}, ahead of its turn. */
    List<Optional<Type>> parametersOf(FunExpr function) {
        return Mapping.of(function.getParams(), parameter -> Optional.ofNullable(parameter.getType())
                .map(written -> {
                    Type type = annotations.type(written);
                    forget(written);
                    return type;
                }));
    }

    /** A type variable that was bound inside the trial means nothing outside it either. */
    private static Type withoutBlanks(Type type, Blanks blanks, Function<TypeVariable, Type> replacement) {
        Type plain = type.substitute(TypeSubstitution.of(
                Maps.toMap(Sets.filter(type.freeVariables(), blanks::isBlank), replacement::apply)));
        return blanks.escapesIn(plain) ? Expected.HOLE : plain;
    }

    /** Closes a receiver or a left operand that is open, once the rest of the call has told what it can. */
    Typed awaiting(Draft receiver, Expr call, List<Operand> operands, Expected expected, Function<Typed, Draft> rest) {
        if (!receiver.isOpen()
                || receiver.outline() == Expected.HOLE
                || !file.dialect().sharpens()) {
            return receiver.close();
        }
        return receiver.close(Expected.hint(tried(receiver.outline(), call, operands, expected, rest)));
    }

    /** The outline of a receiver, as far as a trial of the rest of the call can fill it. */
    Type tried(Type outline, Expr call, List<Operand> operands, Expected expected, Function<Typed, Draft> rest) {
        return filled(List.of(outline), call, operands, expected, types -> rest.apply(
                                Typed.of(Variable.wildcard(), types.get(0), file.place(call)))
                        .close())
                .get(0);
    }
}
