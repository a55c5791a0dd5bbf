package org.eoc.lang.run.search;

/**
 * Work that a branch may do before others get a turn. A unit is about the time of one step of the reference stepper.
 */
public final class Fuel {
    private long left;

    public Fuel(long units) {
        this.left = units;
    }

    public long left() {
        return left;
    }

    public boolean isSpent() {
        return left <= 0;
    }

    public void spend(long units) {
        left -= units;
    }
}
