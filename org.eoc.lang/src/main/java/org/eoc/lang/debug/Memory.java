package org.eoc.lang.debug;

/** The debugger shares the workbench's heap, so it must give up before that is full. */
final class Memory {
    private static final double SHORT = 0.85;
    private static final double EXHAUSTED = 0.9;
    private static final double ROOM = 0.05;

    private Memory() {}

    /** Whether to keep no more steps. */
    static boolean isShort() {
        return isAbove(SHORT);
    }

    /** Whether code that cannot be suspended, as a monad's, must end. */
    static boolean isExhausted() {
        return isAbove(EXHAUSTED);
    }

    /** Garbage does not count. A collection must free some room, or the next one would follow at once. */
    private static boolean isAbove(double share) {
        if (used() <= share) {
            return false;
        }
        System.gc();
        return used() > share - ROOM;
    }

    private static double used() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
