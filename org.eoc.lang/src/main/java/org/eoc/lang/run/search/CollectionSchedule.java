package org.eoc.lang.run.search;

/**
 * Says in which rounds of a distribution every branch's cells are collected, so that lost ones keep no branches apart.
 * That takes time in the number of cells, so it is done ever more rarely while it brings nothing, and no more often
 * than the steps in between pay for. But it is done as soon as the branches have doubled, so waiting costs a constant
 * factor at most.
 */
public final class CollectionSchedule {
    private static final int EAGER_ROUNDS = 16;

    /** In cells copied: what one step of one branch pays for, and the most that can be saved up. */
    private static final int CREDIT_PER_STEP = 32;

    private static final long MOST_CREDIT = 1 << 20;

    private long credit = MOST_CREDIT;
    private long idleRounds;

    /** How many branches there were when no collection could merge any more. */
    private long baseline;

    private boolean hasHelped;

    /** To be asked once a round, with the number of branches that the round starts with. */
    public boolean isDue(long branches) {
        if (hasHelped) {
            baseline = branches;
            hasHelped = false;
        }
        idleRounds++;
        credit = Math.min(MOST_CREDIT, credit + CREDIT_PER_STEP * branches);
        boolean isTime = idleRounds <= EAGER_ROUNDS || Long.bitCount(idleRounds) == 1;
        boolean isDue = isTime && credit > 0 || branches > 2 * baseline;
        if (isDue) {
            baseline = Math.max(baseline, branches);
        }
        return isDue;
    }

    /** One branch's collection has gone through that many cells. */
    public void spend(int cells) {
        credit -= cells;
    }

    /** This round's collection has changed a heap. If it was urgent, the next rounds collect eagerly again. */
    public void helped(boolean isUrgent) {
        hasHelped = true;
        if (isUrgent) {
            idleRounds = 0;
        }
    }
}
