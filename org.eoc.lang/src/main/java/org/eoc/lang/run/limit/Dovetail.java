package org.eoc.lang.run.limit;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** Shares the time between the search for the limit, which calls here often, and the approximations. */
final class Dovetail {
    /** A short run ends before the search begins. */
    private static final long HEAD_START = Duration.ofMillis(50).toNanos();

    private final BooleanSupplier approximate;
    private final Runnable checkStop;
    private double owed = HEAD_START;
    private long since = System.nanoTime();

    /** What the search is doing, with the time that the approximations get for each unit of its own. */
    enum Phase {
        /** It only repeats their work: in a long stretch with no choice, or on a graph with no loop. */
        FOLLOWING(20),
        /** Nothing says yet that the approximations will not end by themselves. */
        LOOKING(3),
        /** They never will. */
        CLOSING(0.5),
        SOLVING(0.1);

        private final double share;

        Phase(double share) {
            this.share = share;
        }
    }

    /** The approximations have ended, so the limit is known. */
    static final class Ended extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Ended() {
            super(null, null, false, false);
        }
    }

    /**
     * {@code approximate} takes one round, and says whether there are more. It is null if the search has all the time.
     */
    Dovetail(BooleanSupplier approximate, Runnable checkStop) {
        this.approximate = approximate;
        this.checkStop = checkStop;
    }

    void share(Phase phase) {
        checkStop.run();
        long now = System.nanoTime();
        owed += phase.share * (now - since);
        // Turns of a millisecond keep each side's data in the caches.
        boolean isTurn = approximate != null && owed > HEAD_START / 50.0;
        while (isTurn && owed > 0) {
            if (!approximate.getAsBoolean()) {
                throw new Ended();
            }
            long after = System.nanoTime();
            owed -= after - now;
            now = after;
        }
        since = now;
    }
}
