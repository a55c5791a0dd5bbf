package org.eoc.lang.reference;

import java.util.List;
import org.eoc.api.monad.Task;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;

/** A branch inside a user's monad. Where it came from and the cells that it has lost are no part of its equality. */
public final class PendingTask implements Task {
    private final Branch<Configuration> branch;
    private final List<Rule> rules;
    private final Branch<Configuration> origin;
    private Branch<Configuration> collected;

    PendingTask(Branch<Configuration> branch, List<Rule> rules, Branch<Configuration> origin) {
        this.branch = branch;
        this.rules = rules;
        this.origin = origin;
    }

    public Branch<Configuration> branch() {
        return branch;
    }

    /** Those of the last step; none if it had ended before. */
    public List<Rule> rules() {
        return rules;
    }

    /** The branch that took the last step. */
    public Branch<Configuration> origin() {
        return origin;
    }

    private Branch<Configuration> collected() {
        if (collected == null) {
            collected = CellCollector.collected(branch);
        }
        return collected;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PendingTask that && collected().equals(that.collected());
    }

    @Override
    public int hashCode() {
        return collected().hashCode();
    }
}
