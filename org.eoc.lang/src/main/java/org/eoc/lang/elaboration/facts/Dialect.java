package org.eoc.lang.elaboration.facts;

/**
 * Which inference a file gets. Type arguments are invariant and decide which clause catches, so a sharper guess can
 * change a program of version 1. Such a program is first elaborated without the sharper rules, and this notes whether
 * that is the last word.
 */
public final class Dialect {
    private final boolean sharp;
    private boolean couldSharpen;
    private boolean usesAdditions;

    public Dialect(boolean sharp) {
        this.sharp = sharp;
    }

    /** Asked where a sharper rule would apply: whether it does. */
    public boolean sharpens() {
        couldSharpen = true;
        return sharp;
    }

    public boolean isSharp() {
        return sharp;
    }

    public boolean couldSharpen() {
        return couldSharpen;
    }

    /** Notes that the file relies on a name or a meaning that version 1 lacked. */
    public void noteAddition() {
        usesAdditions = true;
    }

    public boolean usesAdditions() {
        return usesAdditions;
    }
}
