package org.eoc.lang.run;

/**
 * Says in which rounds of a distribution every branch's cells are collected, so that lost ones keep no branches apart.
 * That takes time in the number of cells, so it is done ever more rarely while it brings nothing. But it is done as
 * soon as the branches have doubled, so waiting costs a constant factor at most.
 */
public final class CollectionSchedule {
    private static final int EAGER_ROUNDS = 64;

    private long idleRounds;
    private long branchesAfterLast;
    private boolean wasDue;

    /** To be asked once a round, with the number of branches that the round starts with. */
    public boolean isDue(long branches) {
        if (wasDue) {
            branchesAfterLast = branches;
        }
        idleRounds++;
        wasDue = idleRounds <= EAGER_ROUNDS || Long.bitCount(idleRounds) == 1 || branches > 2 * branchesAfterLast;
        return wasDue;
    }

    /** A collection has changed something, so the next ones may too. */
    public void hasPaid() {
        idleRounds = 0;
    }
}
