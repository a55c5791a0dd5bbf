package org.eoc.lang.checker;

import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.rules.Rules;

/**
 * Holds elaboration to its word: the core checker must accept what it made, at the types and effects that it claimed.
 */
public final class Recheck {
    private final Rules rules = new Rules();
    private final CoreChecker checker;

    public Recheck(Prelude prelude) {
        this.checker = new CoreChecker(rules, prelude);
    }

    public void type(TypeDeclaration declaration) {
        checker.check(declaration);
    }

    /** The derivation of a closed computation, whose type and effect must be at most those given. */
    public Derivation within(Computation term, Type type, Effect effect) {
        Derivation derivation = checker.check(term);
        if (!rules.subtyping().isSubtype(derivation.type(), type)
                || !rules.subtyping().isSubeffect(derivation.effect(), effect)) {
            throw new IllTypedException(
                    derivation.rule(),
                    TypePrinter.print(derivation.type(), derivation.effect()) + " is not below "
                            + TypePrinter.print(type, effect));
        }
        return derivation;
    }
}
