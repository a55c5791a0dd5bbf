package org.eoc.lang.validation;

import org.eclipse.xtext.validation.Check;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.SyntaxFaults;

/** Written types are well formed, expressions have the types that they must, and type arguments can be inferred. */
public class TypeValidator extends AbstractEocValidator {
    /** (WF-ntype). A declaration with a syntax error may have lost type parameters. */
    @Check
    public void checkTypeArguments(Nominal name) {
        for (Finding.Applied applied : found(name, Finding.Applied.class)) {
            if (applied.parameters().size() == applied.arguments().size()
                    || !(name.getTarget() instanceof Declaration declared && SyntaxFaults.spoil(declared))) {
                String owner = file().resource().ranges().nameUsedBy(name);
                blame().typeArguments(name, owner, name.getTypeArgs(), applied.parameters(), applied.arguments())
                        .ifPresent(this::report);
            }
        }
    }

    @Check
    public void checkExpression(Expr node) {
        for (Finding.Mismatch mismatch : found(node, Finding.Mismatch.class)) {
            blame().mismatch(node, mismatch.actual(), mismatch.required()).forEach(this::report);
        }
        for (Finding.ArgumentOutOfBound out : found(node, Finding.ArgumentOutOfBound.class)) {
            blame().outOfBound(node, out.violation()).forEach(this::report);
        }
        if (file().found(node, Finding.Gap.ROUNDED)) {
            report(
                    Code.INTEGER_DIVISION,
                    file().place(node),
                    "this divides two `Int`s, so it rounds down before it becomes a `Rational`; write one of them with"
                            + " a point, as in `1.0 / 3`");
        }
        checkInstantiation(node);
    }

    /** For a call, or for the parents of an object. */
    private void checkInstantiation(Expr node) {
        for (Finding.OutOfBound out : found(node, Finding.OutOfBound.class)) {
            report(blame().outOfBound(out.place(), out.violation()));
        }
        for (Finding.WrongSort wrong : found(node, Finding.WrongSort.class)) {
            report(blame().wrongSort(wrong.place(), wrong.parameter(), wrong.argument()));
        }
        for (Finding.SeveralInstances several : found(node, Finding.SeveralInstances.class)) {
            report(
                    Code.CANNOT_INFER,
                    several.place(),
                    "cannot infer `" + several.variable() + "`, since the effect has it at "
                            + Wording.list(several.candidates(), "and")
                            + "; write the one to handle as a type argument of `" + several.owner() + "`");
        }
        for (Finding.Undetermined open : found(node, Finding.Undetermined.class)) {
            report(
                    Code.CANNOT_INFER,
                    open.place(),
                    "cannot infer `" + open.variable() + "`, whose bound mentions it; write the type arguments, as in `"
                            + open.owner() + open.parameters() + "`");
        }
        for (Finding.ReceiverNeeded early : found(node, Finding.ReceiverNeeded.class)) {
            report(
                    Code.CANNOT_INFER,
                    file().namePlace(node),
                    "cannot infer the type arguments of " + Wording.code(early.parents())
                            + " before the object uses its own receiver; write them out");
        }
    }
}
