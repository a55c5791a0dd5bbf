package org.eoc.lang.reduction;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Value;
import org.eoc.lang.source.Span;

/**
 * The figures "Monadic (one-step) reduction" and "… on configurations", with a method for each rule. No monad appears
 * here: a step gives the configuration that the paper wraps in the unit, or else the magic call that a monad is to run.
 */
public final class Stepper {
    private final PureReduction pure;

    /** What one step comes to. */
    public sealed interface Transition {}

    /** The rules are those of the redex, outermost first. {@link #derivation} adds those of its context. */
    public record Reduced(List<Rule> rules, Configuration next) implements Transition {}

    /** A magic call that no handler catches. (mgc) applies if the monad interprets it, and else (wrong). */
    public record Unhandled(Call call, Configuration.Running at) implements Transition {
        /** (mgc): the function that is mapped over {@code run} of the call. */
        public Reduced mgc(Value result) {
            return new Reduced(List.of(Rule.MGC), continued(at, new Return(result, call.span())));
        }

        public Reduced wrong() {
            return Stepper.wrong(call, at);
        }
    }

    public Stepper(Prelude prelude) {
        this.pure = new PureReduction(prelude);
    }

    public static Configuration.Running start(Computation term) {
        return focus(Context.EMPTY, term, term.span());
    }

    /** (exp) where the term reduces, and else (ret) or (wrong). (res) leaves a result as it is, so none is stepped. */
    public Transition step(Configuration.Running running) {
        Computation redex = running.redex();
        if (redex instanceof Return result) {
            return retOfConfiguration(result);
        }
        if (redex instanceof Do sequence) {
            return ret(sequence, running);
        }
        Optional<PureReduction.Step> step = pure.step(redex);
        if (step.isPresent()) {
            return pure(step.get(), running);
        }
        Call call = (Call) running.active();
        return pure.isMagic(call) ? new Unhandled(call, running) : wrong(call, running);
    }

    /** (pure): a step of pure reduction is a monadic step. */
    private static Reduced pure(PureReduction.Step step, Configuration.Running at) {
        return new Reduced(step.rules(), continued(at, step.result()));
    }

    /** (ret): {@code do x = return v; e} becomes {@code e[v/x]}. */
    private static Reduced ret(Do sequence, Configuration.Running at) {
        Value value = ((Return) sequence.first()).value();
        return new Reduced(List.of(Rule.RET), continued(at, sequence.sequel().bodyFor(value)));
    }

    /** (ret) on configurations: the whole term {@code return v} becomes the result {@code v}. */
    private static Reduced retOfConfiguration(Return whole) {
        return new Reduced(List.of(Rule.RET), new Configuration.Result(whole.value()));
    }

    /** (wrong): a term that does not reduce, and is no {@code return}. */
    private static Reduced wrong(Call call, Configuration.Running at) {
        return new Reduced(List.of(Rule.WRONG), new Configuration.Wrong(call, at.site()));
    }

    /** (do): {@code do x = e1; e2} steps as {@code e1} does, in the context {@code do x = □; e2}. */
    private static Configuration.Running doRule(Context context, Do sequence, Span site) {
        return focus(context.enter(sequence), sequence.first(), site);
    }

    /** (try-ctx): {@code try e with h} steps as {@code e} does, in the context {@code try □ with h}. */
    private static Configuration.Running tryCtx(Context context, Try attempt, Span site) {
        return focus(context.enter(attempt), attempt.body(), site);
    }

    private static Configuration.Running continued(Configuration.Running at, Computation contractum) {
        return focus(at.context(), contractum, at.site());
    }

    /**
     * Finds the redex of {@code context[term]} by (do) and (try-ctx). This is refocusing (Danvy and Nielsen): the
     * search goes on from where the last redex was, since the uses of those two rules above it still hold.
     */
    private static Configuration.Running focus(Context context, Computation abbreviated, Span site) {
        Computation term = abbreviated.unfolded();
        boolean underTry = context.handler().isPresent();
        if (!context.isEmpty() && (term instanceof Return || underTry && !(term instanceof Try))) {
            return Configuration.Running.at(context.outer(), context.plugInnermost(term), site);
        }
        if (term instanceof Do sequence) {
            return doRule(context, sequence, site);
        }
        return term instanceof Try attempt
                ? tryCtx(context, attempt, site)
                : Configuration.Running.at(context, term, site);
    }

    /** The whole derivation of a step, from the root down, given the rules of its redex. */
    public static List<Rule> derivation(Configuration.Running from, List<Rule> ofRedex) {
        Deque<Rule> all = new ArrayDeque<>(ofRedex);
        if (all.getLast() == Rule.WRONG) {
            return ofRedex;
        }
        boolean isPure = all.getLast() != Rule.MGC && all.getLast() != Rule.RET;
        for (Context frame = from.context(); !frame.isEmpty(); frame = frame.outer()) {
            if (isPure && frame.handler().isEmpty()) {
                all.push(Rule.PURE);
                isPure = false;
            }
            all.push(frame.handler().isPresent() ? Rule.TRY_CTX : Rule.DO);
        }
        if (isPure) {
            all.push(Rule.PURE);
        }
        return List.copyOf(all);
    }

    /** Whether the configuration's next step deals with a magic call, in a handler or in the monad. */
    public boolean isAtMagicCall(Configuration.Running running) {
        return running.active() instanceof Call call && pure.isMagic(call);
    }
}
