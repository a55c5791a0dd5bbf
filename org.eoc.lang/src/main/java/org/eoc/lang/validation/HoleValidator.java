package org.eoc.lang.validation;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.Hole;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Wording;

/** A {@code ???} is an error that says what may stand there. */
public class HoleValidator extends AbstractEocValidator {
    @Check
    public void checkHole(Hole hole) {
        for (Finding.Unfilled unfilled : found(hole, Finding.Unfilled.class)) {
            String type = unfilled.expected()
                    .map(expected -> "a value of " + Wording.code(expected))
                    .orElse("a value of any type");
            Effect allowed = allowedAt(file(), hole);
            report(
                    Code.UNFILLED_HOLE,
                    file().place(hole),
                    "this hole needs " + type + ", and "
                            + (allowed.isAny()
                                    ? "may raise any effect"
                                    : allowed.isPure() ? "must be pure" : "may raise " + Wording.code(allowed)));
        }
    }

    /** What the clauses around the expression catch, and what is declared or expected of the body that it is in. */
    public static Effect allowedAt(FileContext file, Expr node) {
        Effect allowed = Effect.PURE;
        for (EObject part = node; part.eContainer() != null; part = part.eContainer()) {
            EObject owner = part.eContainer();
            if (part.eContainmentFeature() == EocPackage.Literals.TRY_EXPR__BODY) {
                for (CatchClause clause : ((TryExpr) owner).getClauses()) {
                    Optional<MethodType> magic = file.table().signature(clause).map(MethodSignature::type);
                    allowed = allowed.union(file.table()
                            .caught(clause)
                            .map(receiver -> Effect.of(new CallEffect(
                                    receiver.asType(),
                                    clause.getMethod(),
                                    Mapping.of(magic.orElseThrow().typeParameters(), TypeVariable::bound))))
                            .orElse(Effect.PURE));
                }
            }
            Effect limit = file.table().allowed(owner).orElse(null);
            // Where a function's effect is passed on by what takes it, the limit is further out.
            boolean passesOn = limit == null
                    || limit.freeVariables().contains(Expected.HOLE)
                    || limit.isAny() && owner instanceof FunExpr function && function.getEffect() == null;
            if (limit != null) {
                allowed = allowed.union(
                        limit.isAny() && passesOn
                                ? Effect.PURE
                                : limit.flatMap(
                                        call -> call.receiver() == Expected.HOLE ? Effect.PURE : Effect.of(call)));
            }
            if (!passesOn) {
                return file.rules()
                        .subtyping()
                        .minimal(file.rules().simplification().above(allowed));
            }
        }
        return Effect.ANY;
    }
}
