package org.eoc.lang.rules;

import org.eoc.lang.core.Effect;

/** Two effects between which a simplification lies. They differ only where it keeps growing (repair 5). */
public record Approximation(Effect lower, Effect upper) {
    static Approximation exactly(Effect effect) {
        return new Approximation(effect, effect);
    }

    public boolean isExact() {
        return lower.equals(upper);
    }
}
