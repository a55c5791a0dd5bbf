package org.eoc.lang.reduction;

import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Value;

/** The reference stepper: the figures "Monadic (one-step) reduction" and "… on configurations", in any monad. */
public final class Stepper<M> {
    private final Monad<M> monad;
    private final PureReduction pure;

    /** One step. The rules are those of the redex, outermost first; its context adds (do) and (try-ctx). */
    public record Transition<M>(List<Rule> rules, Monad.Of<M, Configuration> next) {}

    public Stepper(Monad<M> monad, Prelude prelude) {
        this.monad = monad;
        this.pure = new PureReduction(prelude);
    }

    /** (res), or else a {@link #transition}. */
    public Monad.Of<M, Configuration> step(Configuration configuration) {
        return configuration instanceof Configuration.Running running
                ? transition(running).next()
                : monad.unit(configuration);
    }

    public Transition<M> transition(Configuration.Running running) {
        Computation redex = running.redex();
        // (ret) on configurations: `return v` is a redex only as the whole term.
        if (redex instanceof Return result) {
            return new Transition<>(List.of(Rule.RET), monad.unit(new Configuration.Result(result.value())));
        }
        // (ret)
        if (redex instanceof Do sequence) {
            Value value = ((Return) sequence.first()).value();
            return new Transition<>(
                    List.of(Rule.RET),
                    monad.unit(running.continueWith(sequence.sequel().bodyFor(value))));
        }
        // (pure)
        Optional<PureReduction.Step> step = pure.step(redex);
        if (step.isPresent()) {
            return new Transition<>(
                    step.get().rules(),
                    monad.unit(running.continueWith(step.get().result())));
        }
        // (mgc), or else (wrong)
        Call call = (Call) running.active();
        Optional<Monad.Of<M, Value>> raised = pure.isMagic(call) ? monad.run(call) : Optional.empty();
        return raised.map(values -> new Transition<M>(
                        List.of(Rule.MGC),
                        monad.map(values, value -> running.continueWith(new Return(value, call.span())))))
                .orElseGet(() -> new Transition<>(
                        List.of(Rule.WRONG), monad.unit(new Configuration.Wrong(call, running.site()))));
    }

    /** Whether the configuration's next step deals with a magic call, in a handler or in the monad. */
    public boolean isAtMagicCall(Configuration.Running running) {
        return running.active() instanceof Call call && pure.isMagic(call);
    }
}
