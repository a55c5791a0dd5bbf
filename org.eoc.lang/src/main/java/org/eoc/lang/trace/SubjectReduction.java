package org.eoc.lang.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.checker.CoreChecker;
import org.eoc.lang.checker.Derivation;
import org.eoc.lang.checker.IllTypedException;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.rules.Subtyping;

/** Rechecks each configuration of a run with the core checker, and holds it against the one before. */
public final class SubjectReduction {
    private final Rules rules = new Rules();
    private final CoreChecker checker;
    private final Effect allowed;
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
        this.checker = new CoreChecker(rules, prelude);
        this.allowed = allowed;
    }

    public Effect allowed() {
        return allowed;
    }

    /** The node before it must have been asked about already. */
    public Verdict of(Node node) {
        if (!verdicts.containsKey(node)) {
            verdicts.put(node, judge(node));
        }
        return verdicts.get(node);
    }

    private Verdict judge(Node node) {
        try {
            Optional<Derivation> typing = node.branch()
                    .element()
                    .flatMap(configuration -> configuration instanceof Configuration.Running running
                            ? Optional.of(checker.check(running.term()))
                            : configuration instanceof Configuration.Result result
                                    ? Optional.of(checker.check(result.value()))
                                    : Optional.empty());
            Optional<Effect> raised = node.axiom()
                    .filter(rule -> rule == Rule.MGC || rule == Rule.WRONG)
                    .map(rule -> checker.check(
                                    node.previous().running().orElseThrow().active())
                            .effect());
            return new Verdict(typing, raised, failure(node, typing, raised));
        } catch (IllTypedException illTyped) {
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
        return before.flatMap(earlier -> typing.filter(now -> !subtyping.isSubtype(now.type(), earlier.type())
                        || !subtyping.isSubeffect(now.effect(), earlier.effect()))
                .map(now -> TypePrinter.print(now.type(), now.effect()) + " is not below "
                        + TypePrinter.print(earlier.type(), earlier.effect())));
    }

    /** {@code T ! E}, without the call-effects that others cover. */
    public String describe(Derivation typing) {
        return TypePrinter.print(
                rules.simplification().within(typing.type()), rules.subtyping().minimal(typing.effect()));
    }
}
