package org.eoc.lang.checker;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.rules.Violation;

/** The side conditions of the typing rules. Each throws {@link IllTypedException} where it does not hold. */
final class Conditions {
    private final Rules rules;
    private final Environment environment;

    Conditions(Rules rules, Environment environment) {
        this.rules = rules;
        this.environment = environment;
    }

    void subtype(TypingRule rule, Type sub, Type sup) {
        require(rule, rules.subtyping().isSubtype(sub, sup), () -> sub + " is not below " + sup);
    }

    void subeffect(TypingRule rule, Effect sub, Effect sup) {
        require(rule, rules.subtyping().isSubeffect(sub, sup), () -> sub + " is not below " + sup);
    }

    /** (WF-var). */
    void inScope(TypingRule rule, Set<TypeVariable> variables) {
        require(rule, environment.binds(variables), () -> "a type variable among " + variables + " is not in scope");
    }

    void wellFormed(TypingRule rule, Type type) {
        inScope(rule, type.freeVariables());
        require(rule, rules.wellFormedness().ofType(type));
    }

    static void require(TypingRule rule, Optional<Violation> violation) {
        require(rule, violation.isEmpty(), () -> describe(violation.orElseThrow()));
    }

    private static String describe(Violation violation) {
        if (violation instanceof Violation.NoSuchMethod missing) {
            return missing.receiver() + " has no method " + missing.method();
        }
        return violation instanceof Violation.OutOfBound out
                ? out.argument() + " is not below " + out.bound()
                : violation.toString();
    }

    static void require(TypingRule rule, boolean holds, Supplier<String> reason) {
        if (!holds) {
            throw new IllTypedException(rule, reason.get());
        }
    }
}
