package org.eoc.lang.fast.runtime;

import java.util.Arrays;

/**
 * A suspended function: where it stopped, and the values that it still needs.
 *
 * @param guards for a {@code try} that awaits its body, the depth of its handler; else 0
 */
public record Activation(Site site, Object[] saved, int guards) {
    /** The value that a function is resumed with at its entry. */
    public static final Object NO_VALUE = "no value";

    public Object resume(Registers cpu, Object value) {
        return site.resume(cpu, saved, value);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Activation that
                        && site == that.site
                        && guards == that.guards
                        && Arrays.equals(saved, that.saved);
    }

    @Override
    public int hashCode() {
        return Hashes.of(site.hashCode(), saved);
    }
}
