package org.eoc.lang.debug;

/** The debugger shares the workbench's heap, so it must give up before that is full. */
final class Memory {
    private static final double SHORT = 0.85;
    private static final double EXHAUSTED = 0.9;

    private Memory() {}

    /** Whether to keep no more steps. */
    static boolean isShort() {
        return used() > SHORT;
    }

    /** Whether code that cannot be suspended, as a monad's, must end. Garbage does not count. */
    static boolean isExhausted() {
        if (used() <= EXHAUSTED) {
            return false;
        }
        System.gc();
        return isShort();
    }

    private static double used() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
