package org.eoc.lang.checker;

import static org.eoc.lang.checker.Conditions.require;

import java.util.ArrayList;
import java.util.List;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Guarded;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.rules.ClauseFilter;
import org.eoc.lang.rules.Rules;

/** The typing rules of {@code try}, for a {@link CoreChecker}. */
record HandlerRules(CoreChecker checker, Rules rules, Conditions conditions, boolean keepsToRecords) {
    /** (t-try) and (t-handler). */
    Derivation attempt(Try attempt) {
        Handler handler = attempt.handler();
        conditions.wellFormed(TypingRule.HANDLER, handler.type());
        Derivation body = checker.check(attempt.body());
        conditions.subeffect(TypingRule.TRY, body.effect(), handler.guarded().effect());
        conditions.subeffect(TypingRule.TRY, body.effect(), handler.guarded().reach());
        conditions.inScope(TypingRule.TRY, handler.guarded().freeVariables());
        Derivation last = checker.sequel(TypingRule.HANDLER, body.type(), handler.last());
        conditions.subtype(TypingRule.HANDLER, last.type(), handler.type());
        List<Derivation> premises = new ArrayList<>(List.of(last));
        List<ClauseFilter> filters = new ArrayList<>();
        for (Clause clause : handler.clauses()) {
            Derivation derivation = clause(clause, handler.type());
            premises.add(derivation);
            filters.add(ClauseFilter.of(clause).withEffect(derivation.effect()));
        }
        Derivation ofHandler = new Derivation(
                TypingRule.HANDLER,
                new Derivation.OfHandler(handler),
                handler.type(),
                last.effect(),
                premises,
                () -> List.of(new SideCondition.Subtype(last.type(), handler.type())));
        TryEffect effect = TryEffect.asRecorded(rules, handler, body.effect(), filters, last.effect());
        boolean isAsRecorded = handler.guarded().equals(new Guarded(body.effect(), body.effect()))
                && effect.conditions().size() == 1;
        if (!keepsToRecords && !isAsRecorded) {
            TryEffect found = TryEffect.asFound(rules, body.effect(), filters, last.effect());
            effect = rules.subtyping().isSubeffect(found.effect(), effect.effect()) ? found : effect;
        }
        return Derivation.of(
                TypingRule.TRY, attempt, handler.type(), effect.effect(), List.of(body, ofHandler), effect::conditions);
    }

    /** (t-continue) and (t-stop). */
    private Derivation clause(Clause clause, Type ofHandler) {
        TypingRule rule = clause.mode() == Clause.Mode.STOP ? TypingRule.STOP : TypingRule.CONTINUE;
        Type receiver = clause.receiver().asType();
        conditions.wellFormed(rule, receiver);
        MethodSignature signature = rules.signatures()
                .method(receiver, clause.method())
                .filter(MethodSignature::isMagic)
                .orElseThrow(() -> new IllTypedException(rule, clause.method() + " is not magic in " + receiver));
        List<TypeVariable> variables = clause.typeParameters();
        require(
                rule,
                signature.type().typeParameters().size() == variables.size()
                        && rules.subtyping()
                                .areEqual(
                                        TypeSubstitution.EMPTY.boundsOf(variables),
                                        signature.type().boundsAt(variables)),
                () -> "the clause does not have the type parameters of " + clause.method());
        MethodType type = signature.type().instantiate(variables);
        Derivation body =
                checker.body(rule, variables, clause.self(), receiver, clause.parameters(), type, clause.body());
        conditions.subeffect(rule, body.effect(), clause.effect());
        Type required = clause.mode() == Clause.Mode.CONTINUE ? type.result() : ofHandler;
        conditions.subtype(rule, body.type(), required);
        return new Derivation(
                rule,
                new Derivation.OfClause(clause),
                required,
                body.effect(),
                List.of(body),
                () -> List.of(
                        new SideCondition.MethodOf(receiver, clause.method(), signature),
                        new SideCondition.Subtype(body.type(), required)));
    }
}
