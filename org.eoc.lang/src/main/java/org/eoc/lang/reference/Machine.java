package org.eoc.lang.reference;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Value;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.monad.Ending;
import org.eoc.lang.monad.StackedMonad;
import org.eoc.lang.monad.World;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reduction.Stepper;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Outcome;

/** The reference stepper in one run's monad, a branch at a time. */
public final class Machine {
    private final RunRequest request;
    private final StackedMonad monad;
    private final Stepper<StackedMonad> stepper;
    private final Runnable checkStop;

    /** One step of one branch: the rules of its redex, and the branches that it becomes. */
    public record Step(List<Rule> rules, Iterable<Branch<Configuration>> successors) {}

    /** {@code checkStop} is called now and then while a value is being shown, which may never end. */
    public Machine(RunRequest request, Runnable checkStop) {
        this.request = request;
        this.monad = new StackedMonad(request.monad(), request.prelude(), request.dice(), request.terminal());
        this.stepper = new Stepper<>(monad, request.prelude());
        this.checkStop = checkStop;
    }

    public Branch<Configuration> start() {
        return Branch.of(World.INITIAL, Configuration.of(request.term()));
    }

    /** The branch's computation, unless it has ended. */
    public static Optional<Configuration.Running> running(Branch<Configuration> branch) {
        return branch.element().filter(Configuration.Running.class::isInstance).map(Configuration.Running.class::cast);
    }

    public Step step(Branch<Configuration> branch) {
        Stepper.Transition<StackedMonad> transition =
                stepper.transition(running(branch).orElseThrow());
        return new Step(transition.rules(), monad.extend(branch, configuration -> transition.next()));
    }

    /** The rules of the next step's redex. The step's action is not run, so nothing is raised. */
    public List<Rule> nextRules(Configuration.Running running) {
        return stepper.transition(running).rules();
    }

    public boolean isAtMagicCall(Configuration.Running running) {
        return stepper.isAtMagicCall(running);
    }

    /** For a branch that has ended. */
    public Outcome outcome(Branch<Configuration> branch) {
        String output = branch.world().output().text();
        if (branch.ending() instanceof Ending.Thrown<Configuration> thrown) {
            return Outcome.raised(show(thrown.exception()), output);
        }
        Configuration last = branch.element().orElseThrow();
        if (last instanceof Configuration.Wrong wrong) {
            return Outcome.wrong(wrong.call(), wrong.site(), request.monad(), request.prelude(), output);
        }
        Value value = ((Configuration.Result) last).value();
        return Outcome.value(
                show(value),
                output,
                AlphaEquivalence.holds(value, request.prelude().unit()));
    }

    /** {@code Text.of(value)}, which is pure. Its steps are not the program's. */
    private String show(Value value) {
        Call text = new Call(
                request.prelude().object("Text"),
                "of",
                List.of(),
                List.of(value),
                request.term().span());
        Branch<Configuration> branch = Branch.of(World.INITIAL, Configuration.of(text));
        while (running(branch).isPresent()) {
            checkStop.run();
            branch = Iterables.getOnlyElement(step(branch).successors());
        }
        return ((StringValue) ((Configuration.Result) branch.element().orElseThrow())
                        .value()
                        .unfolded())
                .value();
    }
}
