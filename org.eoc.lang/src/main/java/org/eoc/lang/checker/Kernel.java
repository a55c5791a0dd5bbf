package org.eoc.lang.checker;

import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.rules.IllFormedEffectException;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Span;

/**
 * Holds elaboration to its word: the core checker must accept what it made, at the types and effects that it claimed.
 * The rules are the kernel's own, so nothing that elaboration looked up or remembered is believed. It throws {@link
 * Refusal}.
 */
public final class Kernel {
    private final CoreChecker checker;

    public Kernel(Prelude prelude) {
        this.checker = new CoreChecker(Rules.strict(), prelude);
    }

    public void declaration(TypeDeclaration declaration) {
        holding(declaration.span(), () -> checker.check(declaration));
    }

    /** A closed computation, whose type and effect must be at most those given. */
    public void definition(Span name, Computation body, Type type, Effect effect) {
        holding(name, () -> checker.checkWithin(body, type, effect));
    }

    private static void holding(Span place, Runnable check) {
        try {
            check.run();
        } catch (IllTypedException illTyped) {
            throw new Refusal(illTyped.at(place).place(), illTyped);
        } catch (IllFormedEffectException illFormed) {
            throw new Refusal(place, illFormed);
        }
    }
}
