package org.eoc.lang.elaboration.inference;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Guesses;
import org.eoc.lang.elaboration.facts.Place;

/**
 * Local type inference, for the type arguments of one call or of one object's parents. A <em>pattern</em> is a type
 * over those unknowns. Each unknown takes the first type that it must equal; or else a guess from the expected type, if
 * the arguments fit that; or else the join of its lower bounds; or else its bound. An unknown effect is the least that
 * the arguments need. Nothing backtracks, and no unknown escapes: {@link #expectation} puts a hole in its place. A
 * solution is only a candidate, which the caller checks as if it had been written, so a poor one gives an error and
 * never an unsound program.
 */
public final class Inference {
    private final FileContext file;
    private final Map<TypeVariable, InferenceVariable> unknowns = new LinkedHashMap<>();
    private final Constraints constraints;

    public Inference(FileContext file, List<TypeVariable> variables) {
        this.file = file;
        variables.forEach(variable -> unknowns.put(variable, new InferenceVariable(variable, file)));
        this.constraints = new Constraints(file, unknowns);
    }

    public static List<TypeVariable> fresh(List<TypeVariable> variables) {
        return TypeSubstitution.EMPTY.under(variables).renamed(variables);
    }

    /** The outline, with those of its holes filled that the wanted type can tell. */
    public static Type refined(FileContext file, Type outline, Type wanted) {
        List<TypeVariable> holes = new ArrayList<>();
        Type pattern = Expected.filled(outline, () -> {
            holes.add(new TypeVariable("?", () -> ObjectType.OBJECT));
            return Iterables.getLast(holes);
        });
        Inference inference = new Inference(file, holes);
        inference.guess(pattern, Expected.hint(wanted));
        return inference.outline(pattern);
    }

    /** The variables with no solution that are type arguments of a magic receiver in the effect of a function type. */
    public List<TypeVariable> openInstancesIn(Type pattern) {
        return (pattern instanceof ObjectType object ? object.asFunction() : Optional.<MethodType>empty())
                .stream()
                        .flatMap(apply -> apply.effect().calls().stream())
                        .map(CallEffect::receiver)
                        .filter(ObjectType.class::isInstance)
                        .flatMap(receiver -> constraints.unknownsIn(receiver).stream())
                        .filter(unknown -> !unknown.variable().isEffect() && unknown.isOpen())
                        .map(InferenceVariable::variable)
                        .toList();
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

    public void below(Effect actual, Effect pattern) {
        constraints.below(actual, pattern);
    }

    /** A type for the variable to take if nothing constrains it. */
    public void suggest(TypeVariable variable, Type type) {
        unknowns.get(variable).suggest(type);
    }

    /** The pattern with a hole for each variable that has no solution yet. */
    public Type outline(Type pattern) {
        return pattern.substitute(known());
    }

    public Effect outline(Effect pattern) {
        return pattern.substitute(known());
    }

    private TypeSubstitution known() {
        return TypeSubstitution.of(
                Maps.transformValues(unknowns, unknown -> unknown.solution().orElse(Expected.HOLE)));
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
        return Iterables.any(constraints.unknownsIn(pattern), InferenceVariable::isOpen);
    }

    /** Commits to the present solution of the pattern's variables. Empty if one has none. */
    public Optional<Type> settle(Type pattern) {
        if (Iterables.any(
                constraints.unknownsIn(pattern), unknown -> unknown.solution().isEmpty())) {
            return Optional.empty();
        }
        constraints.unknownsIn(pattern).forEach(InferenceVariable::settle);
        return Optional.of(expectation(pattern).type());
    }

    /**
     * The type argument for each variable, which is then settled. What nothing constrains takes its bound, or {@code
     * Unit} if it is compared.
     */
    public List<Type> solve(Place place, String owner) {
        if (unknowns.isEmpty()) {
            return List.of();
        }
        for (InferenceVariable unknown : unknowns.values()) {
            unknown.solution()
                    .ifPresent(solution ->
                            constraints.below(solution, unknown.variable().bound()));
        }
        for (InferenceVariable unknown : unknowns.values()) {
            List<Type> rivals = unknown.rivals();
            if (rivals.size() > 1 && file.trial().isEmpty()) {
                file.note(place.element(), new Finding.SeveralInstances(place, unknown.variable(), owner, rivals));
                unknown.settleAt(InvalidType.INSTANCE);
            }
        }
        Map<TypeVariable, Type> solved = new HashMap<>(leastEffects());
        List<Type> solutions = unknowns.keySet().stream()
                .map(variable -> solve(variable, solved, new HashSet<>(), place, owner))
                .toList();
        solved.forEach((variable, solution) -> unknowns.get(variable).settleAt(solution));
        return solutions;
    }

    /** The same, where nothing is an error. Empty if a variable is left whose bound mentions any of them. */
    public Optional<List<Type>> solveQuietly() {
        Map<TypeVariable, Type> effects = leastEffects();
        List<Type> solutions = new ArrayList<>();
        unknowns.forEach((variable, unknown) ->
                solutions.add(effects.getOrDefault(variable, unknown.solution().orElseGet(variable::bound))));
        return Optional.of(List.copyOf(solutions))
                .filter(all -> all.stream().noneMatch(type -> type.mentions(unknowns.keySet())));
    }

    /**
     * The effects that one argument fixed, and that another needs more of: each with the type argument to start from.
     */
    public Map<TypeVariable, Type> tooNarrow() {
        Map<TypeVariable, Type> wider = new HashMap<>();
        if (Iterables.any(unknowns.keySet(), TypeVariable::isEffect)) {
            leastEffects();
            unknowns.forEach((variable, unknown) -> unknown.shouldHaveBeen()
                    .ifPresent(effect -> wider.put(variable, file.prelude().carrier(effect))));
        }
        return wider;
    }

    /** As {@link #expectation}, for an argument that can wait no longer: an unknown effect is the least so far. */
    public Expected lastExpectation(Type pattern) {
        return expectation(
                Iterables.any(pattern.freeVariables(), TypeVariable::isEffect)
                        ? pattern.substitute(TypeSubstitution.of(leastEffects()))
                        : pattern);
    }

    /** Each unknown effect takes what its arguments raise, less what the rest of the written effect covers. */
    private Map<TypeVariable, Type> leastEffects() {
        Map<TypeVariable, Type> effects = new HashMap<>();
        unknowns.forEach((variable, unknown) -> {
            if (variable.isEffect()) {
                effects.put(variable, unknown.solution().orElseGet(() -> file.prelude()
                        .carrier(Effect.PURE)));
            }
        });
        List<Constraints.Demand> demands = new ArrayList<>(constraints.demands());
        demands.sort(Comparator.comparingInt(
                demand -> constraints.restsIn(demand.pattern()).size()));
        for (Constraints.Demand demand : demands) {
            Effect covered = demand.pattern()
                    .substitute(TypeSubstitution.of(Maps.transformEntries(
                            unknowns,
                            (variable, unknown) -> variable.isEffect()
                                    ? effects.get(variable)
                                    : unknown.solution().orElse(ObjectType.OBJECT))));
            Effect rest = demand.raised().isInvalid()
                    ? demand.raised()
                    : file.rules().subtyping().uncovered(demand.raised(), covered);
            constraints.restsIn(demand.pattern()).stream()
                    .findFirst()
                    .filter(any ->
                            constraints.restsIn(demand.pattern()).stream().allMatch(InferenceVariable::isFixed))
                    .ifPresent(unknown -> unknown.wish(rest));
            constraints.restsIn(demand.pattern()).stream()
                    .filter(unknown -> !unknown.isFixed())
                    .findFirst()
                    .ifPresent(unknown ->
                            effects.compute(unknown.variable(), (variable, least) -> ObjectType.carriedBy(least)
                                    .<Type>map(earlier -> file.prelude()
                                            .carrier(file.rules().subtyping().minimal(earlier.union(rest))))
                                    .orElse(least)));
        }
        return effects;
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
            if (!ObjectType.OBJECT.equals(variable.bound())) {
                return variable.bound().substitute(TypeSubstitution.of(solved));
            }
            Guesses.Guess guess = new Guesses.Guess(place, owner, List.copyOf(unknowns.keySet()));
            return variable.isComparable()
                    ? file.prelude().type("Unit")
                    : file.guesses().objectFor(guess);
        });
        solved.putIfAbsent(variable, type);
        return solved.get(variable);
    }
}
