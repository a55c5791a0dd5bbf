package org.eoc.lang.fast.runtime;

import java.util.Objects;

/**
 * Hashes the parts of a run's state. Those are mostly small numbers, on which the usual 31 * h + x collides all the
 * time.
 */
public final class Hashes {
    private Hashes() {}

    public static int of(int seed, Object... parts) {
        int hash = seed;
        for (Object part : parts) {
            hash = Integer.rotateLeft(hash * 0x9E3779B1, 15) + Objects.hashCode(part);
        }
        return hash * 0x85EBCA6B;
    }
}
