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
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.Value;
import org.eoc.lang.source.Span;

/** The figure "Pure reduction", with {@code cmatch}. */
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

    /** (invk). */
    private Optional<Step> invk(Call call) {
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
                .orElseGet(() -> new Step(Rule.PRIM, primitives.reduce(call))));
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
        Handler handler = attempt.handler();
        Span span = attempt.span();
        // (try-ret)
        if (body instanceof Return) {
            return Optional.of(new Step(Rule.TRY_RET, new Do(body, handler.last(), span)));
        }
        // (try-do)
        if (body instanceof Do sequence) {
            Sequel sequel = sequence.sequel();
            Sequel rest = new Sequel(
                    sequel.variable(),
                    sequel.type(),
                    new Try(sequel.body(), handler, span),
                    sequel.pending() + handler.last().pending());
            return Optional.of(new Step(Rule.TRY_DO, new Try(sequence.first(), handler.withLast(rest), span)));
        }
        if (body instanceof Call call && isMagic(call)) {
            return Optional.of(handle(call, handler, span));
        }
        // (try-ctx)
        return step(body)
                .map(inner -> new Step(
                        Stream.concat(Stream.of(Rule.TRY_CTX), inner.rules().stream())
                                .toList(),
                        new Try(inner.result(), handler, span)));
    }

    /** (catch-continue), (catch-stop) and (fwd). */
    private Step handle(Call call, Handler handler, Span span) {
        Clause clause = match(call, handler.clauses()).orElse(null);
        if (clause == null) {
            return new Step(Rule.FWD, new Do(call, handler.last(), span));
        }
        return clause.mode() == Clause.Mode.CONTINUE
                ? new Step(Rule.CATCH_CONTINUE, new Do(clause.bodyFor(call), handler.last(), span))
                : new Step(Rule.CATCH_STOP, clause.bodyFor(call));
    }

    /** {@code cmatch}: the first clause for the method whose type the receiver is an instance of. */
    private Optional<Clause> match(Call call, List<Clause> clauses) {
        List<NominalType> parents = types.parentsOf(call.receiver().unfolded());
        return clauses.stream()
                .filter(clause -> clause.method().equals(call.method())
                        && types.isInstance(parents, clause.receiver(), clause.span()))
                .findFirst();
    }
}
