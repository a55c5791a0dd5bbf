package org.eoc.lang.run.search;

/**
 * The paper's reduction of a monadic configuration: in each round every branch takes one step. After n rounds the
 * branches that have ended are the n-th approximation of the infinitary semantics; once all have, they are the finitary
 * one. A run and a trace both go by this loop, and differ in what they keep of a round.
 */
public abstract class Rounds {
    /** Why there are no more rounds. */
    public enum End {
        FINISHED,
        STEPS,
        ENOUGH,
        TOO_WIDE,
        STOPPED
    }

    protected final End reduce(long most) {
        long taken = 0;
        while (isRunning()) {
            if (taken >= most) {
                return End.STEPS;
            }
            if (hasEnough()) {
                return End.ENOUGH;
            }
            long more = advance(taken, most - taken);
            if (more == 0) {
                return End.TOO_WIDE;
            }
            taken += more;
        }
        return End.FINISHED;
    }

    /** Whether some branch had not ended when they were last observed. */
    protected abstract boolean isRunning();

    /** Whether {@code --limit} or {@code --precision} is met. */
    protected abstract boolean hasEnough();

    /** Takes some of the rounds that are left, and observes. Gives how many: none if the next has too many branches. */
    protected abstract long advance(long taken, long left);
}
