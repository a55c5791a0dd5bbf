package org.eoc.lang.elaboration;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Guarded;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.rules.ClauseFilter;
import org.eoc.lang.rules.Filtered;
import org.eoc.lang.rules.Filters;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;

/** Elaborates a {@code try}: (t-try) and (t-handler). */
final class Handlers {
    private final Elaborator file;

    Handlers(Elaborator file) {
        this.file = file;
    }

    Draft attempt(TryExpr node, Expected expected) {
        boolean hasFinal = node.getBinder() != null;
        Draft body = file.expressions().draft(node.getBody(), hasFinal ? Expected.NOTHING : expected);
        Variable variable =
                hasFinal ? file.locals().bind(node.getBinder(), body.close().type()) : Variable.temporary();
        Draft last = hasFinal ? file.expressions().draft(node.getFinalExpr(), expected) : body;
        List<ClauseDraft> clauses = node.getClauses().stream()
                .map(clause -> new ClauseDraft(file, clause, expected))
                .toList();
        List<Draft> drafts = Stream.concat(Stream.of(last), clauses.stream().flatMap(clause -> clause.arm().stream()))
                .toList();
        Arms arms = new Arms(file.joins(), drafts, expected, UnaryOperator.identity());
        return Draft.of(arms.isOpen(), late -> {
            Type type = arms.close(late);
            Span span = file.span(node);
            Typed ofFinal = hasFinal ? last.close() : new Typed(variable, type, Raised.NOTHING, span);
            Sequel sequel = new Sequel(variable, body.close().type(), ofFinal.computation());
            Guarded guarded = file.rules().filters().guarded(body.close().effect());
            Handler handler = new Handler(
                    clauses.stream().flatMap(clause -> clause.core().stream()).toList(), sequel, type, guarded);
            Raised raised = filter(node, body.close(), guarded, clauses, ofFinal.effect())
                    .then(ofFinal.raised());
            return new Typed(new Try(body.close().computation(), handler, span), type, raised, span);
        });
    }

    private Raised filter(TryExpr node, Typed body, Guarded guarded, List<ClauseDraft> clauses, Effect ofFinal) {
        Span span = file.span(node);
        List<ClauseFilter> filters =
                clauses.stream().flatMap(clause -> clause.filter().stream()).toList();
        // A clause with an error may have been meant to catch anything.
        Optional<Filtered> result = filters.size() < clauses.size()
                ? Optional.empty()
                : file.cyclicEffects()
                        .guard(
                                node,
                                file.nameSpan(node),
                                () -> simplified(file.rules().filters().apply(guarded, filters)));
        if (result.isEmpty()) {
            return Raised.at(Effect.INVALID, span);
        }
        Filtered filtered = result.get();
        file.table().putHandling(node, new TypeTable.Handling(body.effect(), filtered, ofFinal));
        Raised raised = body.raised().as(filtered.passed(), span);
        for (int i = 0; i < clauses.size(); i++) {
            Typed clause = clauses.get(i).body();
            raised = raised.then(atItsCalls(clause, guarded, filters, i)
                    .as(filtered.added().getOrDefault(i, Effect.PURE), clause.span()));
            if (!body.effect().isInvalid()) {
                warnIfUnreachable(
                        clauses.get(i).head(),
                        filters.subList(0, i),
                        filters.get(i),
                        filtered.added().containsKey(i),
                        body.effect());
            }
        }
        return raised;
    }

    /** What each call in a clause comes to once the filter has replaced the clause's type parameters. */
    private Raised atItsCalls(Typed body, Guarded guarded, List<ClauseFilter> filters, int index) {
        ClauseFilter clause = filters.get(index);
        if (Collections.disjoint(clause.effect().freeVariables(), clause.typeParameters())) {
            return body.raised();
        }
        Raised raised = Raised.NOTHING;
        List<ClauseFilter> upToIt = new ArrayList<>(filters.subList(0, index + 1));
        for (Map.Entry<Effect, Span> origin :
                file.culprits().innermost(body.raised(), body.span()).origins().entrySet()) {
            upToIt.set(index, clause.withEffect(origin.getKey()));
            Effect added = file.rules().filters().apply(guarded, upToIt).added().getOrDefault(index, Effect.PURE);
            raised = raised.then(Raised.at(file.rules().simplification().above(added), origin.getValue()));
        }
        return raised;
    }

    private Filtered simplified(Filtered filtered) {
        return new Filtered(
                filtered.passed(),
                new TreeMap<>(
                        Maps.transformValues(filtered.added(), file.rules().simplification()::of)));
    }

    private void warnIfUnreachable(
            Span head, List<ClauseFilter> earlier, ClauseFilter clause, boolean reached, Effect ofBody) {
        CallEffect everything = new CallEffect(clause.receiver().asType(), clause.method(), List.of());
        Filters filters = file.rules().filters();
        Optional<ClauseFilter> shadowing = earlier.stream()
                .filter(other -> filters.isSureToCatch(other.receiver(), other.method(), everything))
                .findFirst();
        if (shadowing.isPresent()) {
            file.report(
                    Code.UNREACHABLE_CLAUSE,
                    head,
                    "this clause never runs: the earlier one for `"
                            + shadowing.get().receiver() + "." + clause.method() + "` catches all that it could");
        } else if (!reached) {
            boolean raisable = ofBody.calls().stream()
                    .anyMatch(call -> filters.mayCatch(clause.receiver(), clause.method(), call));
            file.report(
                    Code.UNREACHABLE_CLAUSE,
                    head,
                    "this clause never runs: "
                            + (raisable
                                    ? "earlier clauses catch every " + Wording.code(everything)
                                            + " that the body raises"
                                    : "the body, whose effect is " + Wording.code(ofBody) + ", cannot raise "
                                            + Wording.code(everything)));
        }
    }
}
