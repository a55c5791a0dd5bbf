package org.eoc.lang.elaboration.inference;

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
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;

/**
 * Local type inference, for the type arguments of one call or of one object's parents. A <em>pattern</em> is a type
 * over those unknowns. Each unknown takes the first type that it must equal; or else a guess from the expected type, if
 * the arguments fit that; or else the join of its lower bounds; or else its bound. Nothing backtracks, and no unknown
 * escapes: {@link #expectation} puts a hole in its place. A solution is only a candidate, which the caller checks as if
 * it had been written, so a poor one gives an error and never an unsound program.
 */
public final class Inference {
    private final FileContext file;
    private final Map<TypeVariable, InferenceVariable> unknowns = new LinkedHashMap<>();
    private final Constraints constraints;

    public Inference(FileContext file, List<TypeVariable> variables) {
        this.file = file;
        variables.forEach(variable -> unknowns.put(variable, new InferenceVariable(variable, file)));
        this.constraints = new Constraints(file.rules(), unknowns);
    }

    public static List<TypeVariable> fresh(List<TypeVariable> variables) {
        return TypeSubstitution.EMPTY.under(variables).renamed(variables);
    }

    /** Takes a first guess from the expected type of something whose type is the pattern. */
    public void guess(Type pattern, Expected expected) {
        if (!unknowns.isEmpty() && !ObjectType.OBJECT.equals(expected.type())) {
            constraints.guess(pattern, expected);
        }
    }

    /** A variable whose effect is asked for takes its argument's exact type, even where the guess would do. */
    public void preferExact(TypeVariable variable) {
        if (unknowns.containsKey(variable)) {
            unknowns.get(variable).preferExact();
        }
    }

    public void below(Type actual, Type pattern) {
        constraints.below(actual, pattern);
    }

    public void equal(Type actual, Type pattern) {
        constraints.equal(actual, pattern);
    }

    /** Runs the work, and learns nothing from it that mentions the variables: they are out of scope for a solution. */
    public void outside(List<TypeVariable> variables, Runnable work) {
        constraints.outside(variables, work);
    }

    /** The pattern as far as it is known. For a bare variable that is unknown, its bound. */
    public Expected expectation(Type pattern) {
        if (!pattern.mentions(unknowns.keySet())) {
            return Expected.required(pattern);
        }
        if (pattern instanceof TypeVariable variable && !unknowns.get(variable).hasHint()) {
            return expectation(variable.bound());
        }
        Map<TypeVariable, Type> known = new HashMap<>();
        boolean firm = true;
        for (InferenceVariable unknown : constraints.unknownsIn(pattern)) {
            known.put(unknown.variable(), unknown.hint());
            firm &= unknown.isFirm();
        }
        return new Expected(pattern.substitute(TypeSubstitution.of(known)), firm);
    }

    /** Whether nothing constrains some variable of the pattern. */
    public boolean leavesOpen(Type pattern) {
        return Iterables.any(
                constraints.unknownsIn(pattern), unknown -> unknown.solution().isEmpty());
    }

    /** Commits to the present solution of the pattern's variables. Empty if one has none. */
    public Optional<Type> settle(Type pattern) {
        if (leavesOpen(pattern)) {
            return Optional.empty();
        }
        constraints.unknownsIn(pattern).forEach(InferenceVariable::settle);
        return Optional.of(expectation(pattern).type());
    }

    /** The type argument for each variable, which is then settled. What nothing constrains takes its bound. */
    public List<Type> solve(Place place, String owner) {
        if (unknowns.isEmpty()) {
            return List.of();
        }
        for (InferenceVariable unknown : unknowns.values()) {
            unknown.solution()
                    .ifPresent(solution ->
                            constraints.below(solution, unknown.variable().bound()));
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
            Place place,
            String owner) {
        Optional<Type> solution = Optional.ofNullable(solved.get(variable)).or(unknowns.get(variable)::solution);
        if (solution.isEmpty() && !waiting.add(variable)) {
            file.note(
                    place.element(), new Finding.Undetermined(place, variable, owner, List.copyOf(unknowns.keySet())));
            solution = Optional.of(InvalidType.INSTANCE);
        }
        Type type = solution.orElseGet(() -> {
            constraints
                    .unknownsIn(variable.bound())
                    .forEach(other -> solve(other.variable(), solved, waiting, place, owner));
            return variable.bound().substitute(TypeSubstitution.of(solved));
        });
        solved.putIfAbsent(variable, type);
        return solved.get(variable);
    }
}
