package org.eoc.lang.elaboration;

import com.google.common.collect.Iterables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;

/** Infers the type arguments of one call, or of one object's parents, from what is learnt of them in turn. */
final class Inference {
    private final Elaborator file;
    private final Map<TypeVariable, Unknown> unknowns = new LinkedHashMap<>();
    private final Matching matching;

    Inference(Elaborator file, List<TypeVariable> variables) {
        this.file = file;
        variables.forEach(variable -> unknowns.put(variable, new Unknown(variable, file)));
        this.matching = new Matching(file.rules(), unknowns);
    }

    static List<TypeVariable> fresh(List<TypeVariable> variables) {
        return TypeSubstitution.EMPTY.under(variables).renamed(variables);
    }

    /** Takes a first guess from the expected type of something whose type is the pattern. */
    void guess(Type pattern, Expected expected) {
        if (!unknowns.isEmpty() && !ObjectType.OBJECT.equals(expected.type())) {
            matching.guess(pattern, expected);
        }
    }

    /** A variable whose effect is asked for takes its argument's exact type, even where the guess would do. */
    void preferExact(TypeVariable variable) {
        if (unknowns.containsKey(variable)) {
            unknowns.get(variable).preferExact();
        }
    }

    void below(Type actual, Type pattern) {
        matching.below(actual, pattern);
    }

    void equal(Type actual, Type pattern) {
        matching.equal(actual, pattern);
    }

    /** Runs the work, and learns nothing from it that mentions the variables: they are out of scope for a solution. */
    void outside(List<TypeVariable> variables, Runnable work) {
        matching.outside(variables, work);
    }

    /** The pattern as far as it is known. For a bare variable that is unknown, its bound. */
    Expected expectation(Type pattern) {
        if (!pattern.mentions(unknowns.keySet())) {
            return Expected.required(pattern);
        }
        if (pattern instanceof TypeVariable variable && !unknowns.get(variable).hasHint()) {
            return expectation(variable.bound());
        }
        Map<TypeVariable, Type> known = new HashMap<>();
        boolean firm = true;
        for (Unknown unknown : matching.unknownsIn(pattern)) {
            known.put(unknown.variable(), unknown.hint());
            firm &= unknown.isFirm();
        }
        return new Expected(pattern.substitute(TypeSubstitution.of(known)), firm);
    }

    /** Whether nothing constrains some variable of the pattern. */
    boolean leavesOpen(Type pattern) {
        return Iterables.any(
                matching.unknownsIn(pattern), unknown -> unknown.solution().isEmpty());
    }

    /** Commits to the present solution of the pattern's variables. Empty if one has none. */
    Optional<Type> settle(Type pattern) {
        if (leavesOpen(pattern)) {
            return Optional.empty();
        }
        matching.unknownsIn(pattern).forEach(Unknown::settle);
        return Optional.of(expectation(pattern).type());
    }

    /** The type argument for each variable, which is then settled. What nothing constrains takes its bound. */
    List<Type> solve(Span place, String owner) {
        if (unknowns.isEmpty()) {
            return List.of();
        }
        for (Unknown unknown : unknowns.values()) {
            unknown.solution()
                    .ifPresent(solution ->
                            matching.below(solution, unknown.variable().bound()));
        }
        Map<TypeVariable, Type> solved = new HashMap<>();
        List<Type> solutions = unknowns.keySet().stream()
                .map(variable -> solve(variable, solved, new HashSet<>(), place, owner))
                .toList();
        solved.forEach((variable, solution) -> unknowns.get(variable).settleAt(solution));
        return solutions;
    }

    private Type solve(
            TypeVariable variable,
            Map<TypeVariable, Type> solved,
            Set<TypeVariable> waiting,
            Span place,
            String owner) {
        Optional<Type> solution = Optional.ofNullable(solved.get(variable)).or(unknowns.get(variable)::solution);
        if (solution.isEmpty() && !waiting.add(variable)) {
            file.report(
                    Code.CANNOT_INFER,
                    place,
                    "cannot infer `" + variable + "`, whose bound mentions it; write the type arguments, as in `"
                            + owner + unknowns.keySet() + "`");
            solution = Optional.of(InvalidType.INSTANCE);
        }
        Type type = solution.orElseGet(() -> {
            matching.unknownsIn(variable.bound())
                    .forEach(other -> solve(other.variable(), solved, waiting, place, owner));
            return variable.bound().substitute(TypeSubstitution.of(solved));
        });
        solved.putIfAbsent(variable, type);
        return solved.get(variable);
    }
}
