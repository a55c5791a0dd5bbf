package org.eoc.lang.reference;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.api.monad.Task;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reduction.Stepper;

/**
 * One branch of a run on the stepper: a configuration with its own state and output. Branches are equal if they have
 * the same future, so the cells that one has lost, their addresses and the step that led to it do not count.
 */
public final class Branch implements Task {
    private final World world;
    private final Configuration configuration;
    private final List<Rule> rules;
    private Branch collected;

    public Branch(World world, Configuration configuration, List<Rule> rules) {
        this.world = world;
        this.configuration = configuration;
        this.rules = rules;
    }

    Branch(World world, Stepper.Reduced step) {
        this(world, step.next(), step.rules());
    }

    public World world() {
        return world;
    }

    public Configuration configuration() {
        return configuration;
    }

    /** Those of the redex of the step that led here, outermost first. */
    public List<Rule> rules() {
        return rules;
    }

    /** Empty once it has ended. */
    public Optional<Configuration.Running> running() {
        return configuration instanceof Configuration.Running running ? Optional.of(running) : Optional.empty();
    }

    /** A cheaper key than the branch itself, by which lost cells and addresses do count. */
    public Map.Entry<World, Configuration> asItStands() {
        return Map.entry(world, configuration);
    }

    /** Without its lost cells, and with the rest in a canonical order. */
    public Branch collected() {
        if (collected == null) {
            collected = world.heap().size() == 0 ? this : CellCollector.collect(this);
        }
        return collected;
    }

    /** Collected if its cells have piled up. */
    Branch uncrowded() {
        return world.heap().isCrowded() ? collected() : this;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Branch that
                && collected().asItStands().equals(that.collected().asItStands());
    }

    @Override
    public int hashCode() {
        return collected().asItStands().hashCode();
    }
}
