package org.eoc.lang.reduction;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.NamedValue;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.Value;

/** The figure "Pure reduction", with a method for each rule, and {@code cmatch}. */
public final class PureReduction {
    private final MethodLookup lookup = new MethodLookup();
    private final DynamicTypes types;
    private final Primitives primitives;

    /** One step, with the rules that derive it, outermost first. */
    public record Step(List<Rule> rules, Computation result) {
        Step(Rule rule, Computation result) {
            this(List.of(rule), result);
        }
    }

    public PureReduction(Prelude prelude) {
        this.types = new DynamicTypes(prelude);
        this.primitives = new Primitives(prelude, types);
    }

    /** Empty for the normal forms: {@code return}, {@code do}, a magic call, and a call that is stuck. */
    public Optional<Step> step(Computation abbreviated) {
        Computation term = abbreviated.unfolded();
        if (term instanceof Call call) {
            return invk(call);
        }
        if (term instanceof LiteralDivision division) {
            return Optional.of(new Step(Rule.PRIM, primitives.reduce(division)));
        }
        return term instanceof Try attempt ? attempt(attempt) : Optional.empty();
    }

    /** (invk): a call becomes the body that {@code mbody} finds, or what a primitive computes. */
    private Optional<Step> invk(Call written) {
        Call call = withExactReceiver(written);
        Value receiver = call.receiver().unfolded();
        Optional<MethodDefinition> own =
                receiver instanceof ObjectValue object ? object.method(call.method()) : Optional.empty();
        if (own.isPresent()) {
            return Optional.of(new Step(Rule.INVK, own.get().bodyFor(TypeSubstitution.EMPTY, call)));
        }
        return inherited(call).filter(found -> !found.isMagic()).map(found -> found.method()
                .definition()
                .map(definition ->
                        new Step(Rule.INVK, definition.bodyFor(found.owner().instantiation(), call)))
                .orElseGet(() -> new Step(Rule.PRIM, primitives.reduce(found.method(), call))));
    }

    /** A {@code val} has its declared type, and the body that it is put into may need the type that it really has. */
    private static Call withExactReceiver(Call call) {
        return call.receiver() instanceof NamedValue named && named.unfolded() instanceof ObjectValue object
                ? new Call(
                        new NamedValue(named.declaration(), object.type(), object),
                        call.method(),
                        call.typeArguments(),
                        call.arguments(),
                        call.span())
                : call;
    }

    private Optional<MethodLookup.Inherited> inherited(Call call) {
        return lookup.inParents(types.parentsOf(call.receiver().unfolded()), call.method());
    }

    /** Whether look-up finds a magic method. No object overrides one. */
    public boolean isMagic(Call call) {
        return inherited(call).filter(MethodLookup.Inherited::isMagic).isPresent();
    }

    private Optional<Step> attempt(Try attempt) {
        Computation body = attempt.body().unfolded();
        if (body instanceof Return result) {
            return Optional.of(tryRet(result, attempt));
        }
        if (body instanceof Do sequence) {
            return Optional.of(tryDo(sequence, attempt));
        }
        if (body instanceof Call call && isMagic(call)) {
            return Optional.of(cmatch(call, attempt.handler().clauses())
                    .map(clause -> clause.mode() == Clause.Mode.CONTINUE
                            ? catchContinue(call, clause, attempt)
                            : catchStop(call, clause))
                    .orElseGet(() -> fwd(call, attempt)));
        }
        return step(body).map(inner -> tryCtx(inner, attempt));
    }

    /** (try-ret): the value goes to the handler's final expression. */
    private static Step tryRet(Return result, Try attempt) {
        return new Step(Rule.TRY_RET, thenLast(result, attempt));
    }

    /** (try-do): the clauses guard both parts of the {@code do}, and its second part becomes the final expression. */
    private static Step tryDo(Do sequence, Try attempt) {
        Handler handler = attempt.handler();
        Sequel sequel = sequence.sequel();
        Sequel rest = new Sequel(
                sequel.variable(),
                sequel.type(),
                new Try(sequel.body(), handler, attempt.span()),
                sequel.pending() + handler.last().pending());
        return new Step(Rule.TRY_DO, new Try(sequence.first(), handler.withLast(rest), attempt.span()));
    }

    /** (catch-continue): the clause takes the place of the call, and the final expression follows. */
    private static Step catchContinue(Call call, Clause clause, Try attempt) {
        return new Step(Rule.CATCH_CONTINUE, thenLast(clause.bodyFor(withExactReceiver(call)), attempt));
    }

    /** (catch-stop): the clause takes the place of the whole {@code try}. */
    private static Step catchStop(Call call, Clause clause) {
        return new Step(Rule.CATCH_STOP, clause.bodyFor(withExactReceiver(call)));
    }

    /** (fwd): a call that no clause catches leaves the {@code try}. */
    private static Step fwd(Call call, Try attempt) {
        return new Step(Rule.FWD, thenLast(call, attempt));
    }

    /** (try-ctx), for the innermost {@code try}. {@link Stepper} keeps those around it in the context. */
    private static Step tryCtx(Step inner, Try attempt) {
        return new Step(
                Stream.concat(Stream.of(Rule.TRY_CTX), inner.rules().stream()).toList(),
                new Try(inner.result(), attempt.handler(), attempt.span()));
    }

    private static Do thenLast(Computation first, Try attempt) {
        return new Do(first, attempt.handler().last(), attempt.span());
    }

    /** {@code cmatch}: the first clause for the method whose type the receiver is an instance of. */
    private Optional<Clause> cmatch(Call call, List<Clause> clauses) {
        List<NominalType> parents = types.parentsOf(call.receiver().unfolded());
        return clauses.stream()
                .filter(clause -> clause.method().equals(call.method())
                        && types.isInstance(parents, clause.receiver(), clause.span()))
                .findFirst();
    }
}
