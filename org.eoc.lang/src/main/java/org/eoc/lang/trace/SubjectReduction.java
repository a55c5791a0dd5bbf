package org.eoc.lang.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.checker.CoreChecker;
import org.eoc.lang.checker.Derivation;
import org.eoc.lang.checker.IllTypedException;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.rules.CyclicEffectException;
import org.eoc.lang.rules.IllFormedEffectException;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.rules.Subtyping;
import org.eoc.lang.source.Span;

/** Rechecks each configuration of a run with the core checker, and holds it against the one before. */
public final class SubjectReduction {
    private final Rules rules = Rules.strict();
    private final CoreChecker checker;
    private final CoreChecker asRecorded;
    private final Effect allowed;
    private final boolean showsSugar;
    private final Map<Node, Verdict> verdicts = new HashMap<>();

    /**
     * What the checker says of one configuration.
     *
     * @param typing empty for an exception and for {@code wrong}
     * @param raised the effect that the step to it raised in the monad, if any
     * @param failure what does not hold; it would be a fault of ours
     */
    public record Verdict(Optional<Derivation> typing, Optional<Effect> raised, Optional<String> failure) {}

    /** The effect is the program's static one. */
    public SubjectReduction(Prelude prelude, Effect allowed) {
        this(prelude, allowed, false);
    }

    public SubjectReduction(Prelude prelude, Effect allowed, boolean showsSugar) {
        this.showsSugar = showsSugar;
        this.checker = new CoreChecker(rules, prelude);
        this.asRecorded = checker.keepingToRecords();
        this.allowed = allowed;
    }

    public Effect allowed() {
        return allowed;
    }

    /** The node before it must have been asked about already. */
    public Verdict of(Node node) {
        if (!verdicts.containsKey(node)) {
            rules.subtyping()
                    .decide(
                            () -> verdicts.computeIfAbsent(node, this::judge)
                                    .failure()
                                    .isEmpty(),
                            () -> placeOf(node),
                            () -> "step " + node.step() + " keeps the type and the effect");
        }
        return verdicts.get(node);
    }

    private static Span placeOf(Node node) {
        return node.running()
                .or(() -> node.previous().running())
                .orElseThrow()
                .active()
                .span();
    }

    private static Optional<Derivation> typing(Node node, CoreChecker by) {
        return node.branch().configuration() instanceof Configuration.Result result
                ? Optional.of(by.check(result.value()))
                : node.running().map(running -> by.check(running.term()));
    }

    private Verdict judge(Node node) {
        try {
            Optional<Derivation> typing = typing(node, checker);
            Optional<Effect> raised = node.axiom()
                    .filter(rule -> rule == Rule.MGC || rule == Rule.WRONG)
                    .map(rule -> checker.check(
                                    node.previous().running().orElseThrow().active())
                            .effect());
            return new Verdict(typing, raised, failure(node, typing, raised));
        } catch (IllTypedException | IllFormedEffectException illTyped) {
            return new Verdict(Optional.empty(), Optional.empty(), Optional.of(illTyped.getMessage()));
        }
    }

    private Optional<String> failure(Node node, Optional<Derivation> typing, Optional<Effect> raised) {
        Subtyping subtyping = rules.subtyping();
        if (raised.filter(effect -> !subtyping.isSubeffect(effect, allowed)).isPresent()) {
            return Optional.of("the step raised " + raised.get() + ", which is not within " + allowed);
        }
        Optional<Derivation> before =
                Optional.ofNullable(verdicts.get(node.previous())).flatMap(Verdict::typing);
        // A `try` that had a narrower effect than its records give may go back up to that, and no further.
        return growth(before, typing)
                .flatMap(grown -> growth(typing(node.previous(), asRecorded), typing(node, asRecorded)));
    }

    private Optional<String> growth(Optional<Derivation> before, Optional<Derivation> after) {
        Subtyping subtyping = rules.subtyping();
        return before.flatMap(earlier -> after.filter(now -> !subtyping.isSubtype(now.type(), earlier.type())
                        || !subtyping.isSubeffect(now.effect(), earlier.effect()))
                .map(now -> TypePrinter.print(now.type(), now.effect()) + " is not below "
                        + TypePrinter.print(earlier.type(), earlier.effect())));
    }

    /** {@code T ! E}, without the call-effects that others cover. */
    public String describe(Derivation typing) {
        return WrittenTerms.TYPES.outcome(
                simplified(typeOf(typing)), rules.subtyping().minimal(typing.effect()));
    }

    /** The type of the typing, as the trace shows types. */
    public Type typeOf(Derivation typing) {
        return showsSugar ? asWritten(typing.type()) : typing.type();
    }

    /** An object's own type lists its methods: {@code apply} for a function, and the fields for a case. */
    private static Type asWritten(Type type) {
        if (!(type instanceof ObjectType object)) {
            return type;
        }
        if (object.parents().isEmpty() && object.methods().keySet().equals(Set.of(ObjectType.APPLY))) {
            return ObjectType.function(object.methods().get(ObjectType.APPLY).type());
        }
        boolean addsNothing = object.parents().size() == 1
                && object.parents()
                        .get(0)
                        .declaration()
                        .methods()
                        .keySet()
                        .containsAll(object.methods().keySet());
        return addsNothing ? object.parents().get(0).asType() : type;
    }

    /** A recursive type stays folded. */
    private Type simplified(Type type) {
        try {
            return rules.simplification().within(type);
        } catch (CyclicEffectException endless) {
            return type;
        }
    }
}
