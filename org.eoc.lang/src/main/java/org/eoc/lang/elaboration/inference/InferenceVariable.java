package org.eoc.lang.elaboration.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.rules.Ancestors;

/** One type argument that is being inferred, with the constraints on it so far. */
final class InferenceVariable {
    private final TypeVariable variable;
    private final FileContext file;
    private final Joins joins;
    private final List<Type> lowerBounds = new ArrayList<>();
    private final List<Type> fromEffects = new ArrayList<>();
    private Expected guess = Expected.NOTHING;
    private Type exact;
    /** For an effect: all that arguments have had it at, or have needed of it. */
    private Effect wished = Effect.PURE;

    private boolean prefersExact;
    private boolean isDemanded;
    private boolean namesInstance;

    /** What a trial found, for want of any constraint. */
    private Type suggestion;

    InferenceVariable(TypeVariable variable, FileContext file) {
        this.variable = variable;
        this.file = file;
        this.joins = new Joins(file);
    }

    TypeVariable variable() {
        return variable;
    }

    void guess(Expected expected) {
        if (!Expected.isKnown(guess.type()) && expected.type() != Expected.HOLE && mayMeetBound(expected.type())) {
            guess = expected;
        }
    }

    void preferExact() {
        prefersExact = true;
    }

    /** Whether the lower bound is new. */
    boolean atLeast(Type type) {
        return !lowerBounds.contains(type) && lowerBounds.add(type);
    }

    /** Whether this is the first equation. A later, different one is ignored here, and found as a mismatch. */
    boolean exactly(Type type) {
        boolean first = exact == null;
        ObjectType.carriedBy(type).filter(any -> variable.isEffect()).ifPresent(this::wish);
        exact = first ? type : exact;
        return first;
    }

    void wish(Effect effect) {
        wished = wished.union(effect);
    }

    /** For an effect that an argument has fixed: what it should have been, if that is more. */
    Optional<Effect> shouldHaveBeen() {
        return Optional.ofNullable(exact)
                .flatMap(ObjectType::carriedBy)
                .filter(fixed ->
                        !wished.isInvalid() && !file.rules().subtyping().isSubeffect(wished, fixed))
                .map(fixed -> file.rules().subtyping().minimal(fixed.union(wished)));
    }

    void seenInEffect(Type type) {
        fromEffects.add(type);
    }

    /** For an effect: an argument bounds it from below. */
    void demand() {
        isDemanded = true;
    }

    /** It is the type argument of an effect that a handler takes away, so a join of instances would catch neither. */
    void namesInstance() {
        namesInstance = true;
    }

    void suggest(Type type) {
        suggestion = type;
    }

    /** The different types that effects alone offer for it, where it must be one of them. */
    List<Type> rivals() {
        List<Type> rivals = new ArrayList<>();
        if (namesInstance && exact == null && !keepsGuess() && lowerBounds.isEmpty()) {
            fromEffects.stream()
                    .filter(type -> rivals.stream()
                            .noneMatch(other -> file.rules().subtyping().areEqual(type, other)))
                    .forEach(rivals::add);
        }
        return rivals;
    }

    boolean isOpen() {
        return !isDemanded && solution().isEmpty();
    }

    /** For an effect: whether it may not grow to what the arguments raise. */
    boolean isFixed() {
        return exact != null || guess.firm() && Expected.isKnown(guess.type());
    }

    void settle() {
        exact = solution().orElseThrow();
    }

    void settleAt(Type solution) {
        exact = solution;
    }

    Optional<Type> solution() {
        if (exact != null) {
            return Optional.of(exact);
        }
        if (keepsGuess()) {
            return Optional.of(guess.type());
        }
        List<Type> below = lowerBounds.isEmpty() ? fromEffects : lowerBounds;
        if (below.isEmpty()) {
            return Optional.ofNullable(suggestion);
        }
        if (namesInstance && lowerBounds.isEmpty()) {
            return Optional.of(below.get(0));
        }
        Type join = joins.join(below);
        Type widened = joins.widened(join);
        Type best = mayMeetBound(widened) && (!prefersExact || !Expected.isKnown(guess.type())) ? widened : join;
        // Funs with different effects have no join but Object, yet the bound may hold them all.
        boolean boundServes = below.size() > 1 && !mayMeetBound(best) && joins.isAboveAll(variable.bound(), below);
        return Optional.of(boundServes ? variable.bound() : best);
    }

    /** An argument that needs another type overrides the guess, unless that could only move the error away from it. */
    private boolean keepsGuess() {
        Type guessed = guess.type();
        if (!Expected.isKnown(guessed) || prefersExact && !lowerBounds.isEmpty()) {
            return false;
        }
        return lowerBounds.stream()
                .allMatch(lower -> file.isSubtype(lower, guessed) || guess.firm() && !sharesShape(lower, guessed));
    }

    /** Whether the type might fit if the other's type arguments or methods were different. */
    private boolean sharesShape(Type type, Type other) {
        return other instanceof ObjectType object && hasHeadsOf(type, object);
    }

    /** The bound may mention other unknowns, so then only its outline is compared. */
    private boolean mayMeetBound(Type type) {
        Type bound = variable.bound();
        if (bound.freeVariables().isEmpty() && Expected.isKnown(type)) {
            return file.isSubtype(type, bound);
        }
        return type == InvalidType.INSTANCE
                || !(bound.promoted() instanceof ObjectType object)
                || hasHeadsOf(type, object);
    }

    private boolean hasHeadsOf(Type type, ObjectType other) {
        return other.parents().stream().noneMatch(parent -> Ancestors.instancesOf(parent.declaration(), type.parents())
                        .isEmpty())
                && other.methods().keySet().stream()
                        .allMatch(name ->
                                file.rules().signatures().method(type, name).isPresent());
    }

    boolean hasHint() {
        return hint() != Expected.HOLE;
    }

    /** The solution so far, or a guess with holes. */
    Type hint() {
        return prefersExact && exact == null && lowerBounds.isEmpty() && !ObjectType.OBJECT.equals(variable.bound())
                ? Expected.HOLE
                : solution().orElse(guess.type());
    }

    boolean isFirm() {
        return exact != null || (lowerBounds.isEmpty() || keepsGuess()) && (guess.firm() || guess == Expected.NOTHING);
    }
}
