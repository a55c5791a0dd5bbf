package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Guarded;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Raised;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Arms;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Joins;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.rules.ClauseFilter;
import org.eoc.lang.rules.Filtered;

/** Elaborates a {@code try}: (t-try) and (t-handler). */
record Handlers(FileContext file, Annotations annotations, Locals locals, Expressions expressions) {

    Draft attempt(TryExpr node, Expected expected) {
        boolean hasFinal = node.getBinder() != null;
        Draft body = expressions.draft(node.getBody(), hasFinal ? Expected.NOTHING : expected);
        Variable variable =
                hasFinal ? locals.bind(node.getBinder(), body.close().type()) : Variable.temporary();
        Draft last = hasFinal ? expressions.draft(node.getFinalExpr(), expected) : body;
        List<ClauseDraft> clauses = node.getClauses().stream()
                .map(clause -> new ClauseDraft(
                        file, annotations, locals, expressions, clause, expected, UnaryOperator.identity()))
                .toList();
        List<Draft> drafts = Stream.concat(Stream.of(last), clauses.stream().flatMap(clause -> clause.arm().stream()))
                .toList();
        Arms arms = new Arms(new Joins(file), drafts, expected, UnaryOperator.identity());
        return Draft.of(arms.isOpen(), arms::outline, late -> {
            Type type = expressions.numeric(arms.close(late), drafts);
            Place place = file.place(node);
            Typed ofFinal = expressions.converted(
                    hasFinal ? node.getFinalExpr() : node.getBody(),
                    hasFinal ? last.close() : Typed.of(variable, body.close().type(), place),
                    type);
            Sequel sequel = new Sequel(variable, body.close().type(), ofFinal.computation());
            Guarded guarded = file.rules().filters().guarded(body.close().effect());
            Handler handler = new Handler(
                    clauses.stream()
                            .flatMap(clause -> clause.core(typed -> expressions.converted(null, typed, type)).stream())
                            .toList(),
                    sequel,
                    type,
                    guarded);
            Raised raised = filter(node, body.close(), guarded, clauses, ofFinal.effect())
                    .then(ofFinal.raised());
            return new Typed(new Try(body.close().computation(), handler, place.span()), type, raised, place);
        });
    }

    private Raised filter(TryExpr node, Typed body, Guarded guarded, List<ClauseDraft> clauses, Effect ofFinal) {
        Place place = file.place(node);
        List<ClauseFilter> filters =
                clauses.stream().flatMap(clause -> clause.filter().stream()).toList();
        // A clause with an error may have been meant to catch anything.
        Optional<Filtered> result = filters.size() < clauses.size()
                ? Optional.empty()
                : file.simplifying(
                        file.namePlace(node),
                        () -> simplified(file.rules().filters().apply(guarded, filters)));
        if (result.isEmpty()) {
            return Raised.at(Effect.INVALID, place);
        }
        Filtered filtered = result.get();
        file.table().putHandling(node, new TypeTable.Handling(body.effect(), filters, filtered, ofFinal));
        Raised raised = body.raised().as(filtered.passed(), place);
        for (int i = 0; i < clauses.size(); i++) {
            Typed clause = clauses.get(i).body();
            raised = raised.then(atItsCalls(clause, guarded, filters, i)
                    .as(filtered.added().getOrDefault(i, Effect.PURE), clause.place()));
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
        for (Map.Entry<Effect, Place> origin : file.culprits()
                .innermost(body.raised(), body.place().span())
                .places()
                .entrySet()) {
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
}
