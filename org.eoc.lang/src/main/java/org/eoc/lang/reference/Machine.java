package org.eoc.lang.reference;

import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Value;
import org.eoc.lang.monad.Step;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reduction.Stepper;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Outcome;

/** The stepper under one run's layers, a branch at a time. It hands back the calls that the monad interprets. */
public final class Machine {
    private final RunRequest request;
    private final Prelude prelude;
    private final Stepper stepper;
    private final Layers layers;
    private final Runnable checkStop;

    /** {@code checkStop} is called now and then while a value is being shown, which may never end. */
    public Machine(RunRequest request, Runnable checkStop) {
        this.request = request;
        this.prelude = request.prelude();
        this.stepper = new Stepper(prelude);
        this.layers = new Layers(request.stack(), prelude, request.terminal());
        this.checkStop = checkStop;
    }

    public Branch start() {
        return start(request.term());
    }

    private static Branch start(Computation term) {
        return new Branch(World.INITIAL, Stepper.start(term), List.of());
    }

    /** Of a branch that is running. A magic call goes to the monad, or else to a layer, or else is wrong. */
    public Step<Branch> step(Branch branch) {
        World world = branch.world();
        Stepper.Transition transition = stepper.step(branch.running().orElseThrow());
        if (!(transition instanceof Stepper.Unhandled magic)) {
            return new Step.Next<>(new Branch(world, (Stepper.Reduced) transition));
        }
        if (request.monad().isDefinedAt(magic.call(), prelude)) {
            return new Step.Magic<>(
                    magic.call(), result -> new Branch(world, magic.mgc(result)), prelude, request.dice());
        }
        return new Step.Next<>(layers.operationOf(magic.call())
                .map(operation -> layers.run(operation, magic, world))
                .orElseGet(() -> new Branch(world, magic.wrong())));
    }

    /** The rules of the next step's redex. The step is not taken, so nothing is raised. */
    public List<Rule> nextRules(Configuration.Running running) {
        Stepper.Transition transition = stepper.step(running);
        if (!(transition instanceof Stepper.Unhandled magic)) {
            return ((Stepper.Reduced) transition).rules();
        }
        boolean runs = request.monad().isDefinedAt(magic.call(), prelude)
                || layers.operationOf(magic.call()).isPresent();
        return List.of(runs ? Rule.MGC : Rule.WRONG);
    }

    public boolean isAtMagicCall(Configuration.Running running) {
        return stepper.isAtMagicCall(running);
    }

    /** Empty while the branch is running. */
    public Optional<Outcome> outcome(Branch branch) {
        if (branch.running().isPresent()) {
            return Optional.empty();
        }
        String output = branch.world().output().text();
        if (branch.configuration() instanceof Configuration.Thrown thrown) {
            return Optional.of(Outcome.raised(show(thrown.exception()), output));
        }
        if (branch.configuration() instanceof Configuration.Wrong wrong) {
            return Optional.of(Outcome.wrong(wrong.call(), wrong.site(), request.stack(), prelude, output));
        }
        Value value = ((Configuration.Result) branch.configuration()).value();
        return Optional.of(Outcome.value(show(value), output, AlphaEquivalence.holds(value, prelude.unit())));
    }

    /** {@code Text.of(value)}, which is pure. Its steps are not the program's. */
    private String show(Value value) {
        Branch branch = start(new Call(
                prelude.object("Text"),
                "of",
                List.of(),
                List.of(value),
                request.term().span()));
        while (branch.running().isPresent()) {
            checkStop.run();
            branch = ((Step.Next<Branch>) step(branch)).task();
        }
        return ((StringValue)
                        ((Configuration.Result) branch.configuration()).value().unfolded())
                .value();
    }
}
