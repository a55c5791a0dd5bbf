package org.eoc.lang.validation;

import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.ClauseFilter;
import org.eoc.lang.rules.Filters;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Spelling;
import org.eoc.lang.source.Wording;

/** (t-continue) and (t-stop): a clause catches a magic method, binds what that has, and can run. */
public class HandlerValidator extends AbstractEocValidator {
    @Check
    public void checkHead(CatchClause clause) {
        Type written = file().table().type(clause.getReceiver()).orElse(InvalidType.INSTANCE);
        if (clause.getMethod() == null || written == InvalidType.INSTANCE) {
            return;
        }
        Optional<MethodSignature> method = rules().signatures().method(written, clause.getMethod());
        if (!(written instanceof ObjectType object && object.asNominal().isPresent())) {
            report(
                    Code.NOT_MAGIC,
                    file().place(clause.getReceiver()),
                    "a clause names exactly one nominal type, and " + Wording.code(written)
                            + (written instanceof TypeVariable ? " is a type variable" : " is not one"));
        } else if (method.filter(MethodSignature::isMagic).isPresent()) {
            checkArity(clause, method.get().type());
        } else if (method.isPresent()) {
            report(new EocIssue(
                            Code.NOT_MAGIC,
                            head(clause),
                            "`" + written + "." + clause.getMethod()
                                    + "` is an ordinary method; only a magic one can be caught"
                                    + raisedBy(method.get()))
                    .withData(meant(clause, written)));
        } else if (!Ancestors.isDamaged(written)) {
            report(EocIssue.misspelt(
                    Code.NOT_MAGIC,
                    file().namePlace(clause),
                    Wording.code(written) + " has no magic method `" + clause.getMethod() + "`",
                    meant(clause, written)));
        }
    }

    private static List<String> meant(CatchClause clause, Type receiver) {
        return Spelling.nearest(
                clause.getMethod(),
                Lineage.of(receiver.parents()).magicMethods().keySet());
    }

    private String raisedBy(MethodSignature ordinary) {
        Effect effect = rules().simplification().above(ordinary.type().effect());
        return effect.calls().isEmpty() || effect.isInvalid() ? "" : ", and it raises " + Wording.code(effect);
    }

    private void checkArity(CatchClause clause, MethodType type) {
        if (type.accepts(clause.getTypeParams().size(), clause.getParams().size())) {
            return;
        }
        int wanted = type.parameters().size();
        boolean typesFit = type.accepts(clause.getTypeParams().size(), wanted);
        String has = typesFit
                ? Wording.count(wanted, "parameter")
                : Wording.count(type.typeParameters().size(), "type parameter");
        int bound = (typesFit ? clause.getParams() : clause.getTypeParams()).size();
        report(
                Code.ARITY,
                head(clause),
                "`" + clause.getMethod() + "` has " + has + ", but this clause binds " + (bound == 0 ? "none" : bound)
                        + (typesFit && bound < wanted ? "; write `_` for one that it does not use" : ""));
    }

    @Check
    public void checkBounds(CatchClause clause) {
        for (TypeParam parameter : clause.getTypeParams()) {
            for (Finding.ClauseBound bound : found(parameter, Finding.ClauseBound.class)) {
                if (!rules().subtyping()
                        .areEqual(bound.written(), bound.variable().bound())) {
                    report(
                            Code.BOUND_VIOLATED,
                            file().place(parameter.getBound()),
                            "a clause catches every instance of `" + clause.getMethod() + "`, so `" + bound.variable()
                                    + "` has the method's bound, "
                                    + Wording.code(bound.variable().bound()));
                }
            }
        }
    }

    @Check
    public void checkAnswer(CatchClause clause) {
        if (file().found(clause, Finding.Gap.FIXED_ANSWER)) {
            report(
                    Code.TYPE_MISMATCH,
                    file().place(clause.getBody()),
                    "`continue` must answer `" + clause.getMethod() + "` with a value of whatever "
                            + "type its caller chose, but this is "
                            + Wording.code(file().table().type(clause.getBody()).orElseThrow())
                            + "; to end the `try` with it, write `stop`");
        }
    }

    @Check
    public void checkClausesCanRun(TryExpr attempt) {
        file().table()
                .handling(attempt)
                .filter(handling -> !handling.ofBody().isInvalid())
                .ifPresent(handling -> {
                    for (int i = 0; i < handling.filters().size(); i++) {
                        CatchClause clause = attempt.getClauses().get(i);
                        whyNeverRuns(handling, i)
                                .ifPresent(reason -> report(
                                        Code.UNREACHABLE_CLAUSE, head(clause), "this clause never runs: " + reason));
                    }
                });
    }

    private Optional<String> whyNeverRuns(TypeTable.Handling handling, int index) {
        ClauseFilter clause = handling.filters().get(index);
        CallEffect everything = new CallEffect(clause.receiver().asType(), clause.method(), List.of());
        Filters filters = rules().filters();
        for (ClauseFilter earlier : handling.filters().subList(0, index)) {
            if (filters.isSureToCatch(earlier.receiver(), earlier.method(), everything)) {
                return Optional.of("the earlier one for `" + earlier.receiver() + "." + clause.method()
                        + "` catches all that it could");
            }
        }
        if (handling.filtered().added().containsKey(index)) {
            return Optional.empty();
        }
        boolean isRaised = handling.ofBody().calls().stream()
                .anyMatch(call -> filters.mayCatch(clause.receiver(), clause.method(), call));
        return Optional.of(
                isRaised
                        ? "earlier clauses catch every " + Wording.code(everything) + " that the body raises"
                        : "the body, whose effect is " + Wording.code(handling.ofBody()) + ", cannot raise "
                                + Wording.code(everything));
    }

    /** From the mode to the method's name. */
    private Place head(CatchClause clause) {
        Place name = file().namePlace(clause);
        return name.marking(file().resource().ranges().firstToken(clause).through(name.span()));
    }
}
