package org.eoc.lang.validation;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.eoc.Arm;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.MatchExpr;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Pattern;
import org.eoc.lang.eoc.TupleBinder;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.Spelling;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.SyntaxFaults;

/**
 * Patterns name cases of their subject's type, a {@code match} misses no value, and each of its cases can be reached.
 */
public class MatchValidator extends AbstractEocValidator {
    private static final int MOST_LISTED = 8;

    /** The data of an incomplete match are patterns for what it misses. */
    @Check
    public void checkMatch(MatchExpr match) {
        for (Finding.Incomplete incomplete : found(match, Finding.Incomplete.class)) {
            boolean hasGuard = match.getArms().stream().anyMatch(arm -> arm.getGuard() != null);
            report(new EocIssue(
                            Code.INCOMPLETE_MATCH,
                            keyword(match),
                            "this `match` has no case for " + Wording.code(incomplete.example())
                                    + "; add one, or end with `case _ => …`"
                                    + (hasGuard ? ". A case with an `if` covers nothing" : ""))
                    .withData(incomplete.patterns()));
        }
        if (file().found(match, Finding.Gap.TOO_MANY_BRANCHES)) {
            report(
                    Code.LIMIT_EXCEEDED,
                    keyword(match),
                    "this `match` comes to more than " + Limits.grouped(Limits.MATCH_BRANCHES)
                            + " branches; split it into several that each look at fewer parts");
        }
    }

    private Place keyword(MatchExpr match) {
        return new Place(match, file().resource().ranges().ofKeyword(match, DataType.MATCH));
    }

    @Check
    public void checkReachable(Arm arm) {
        if (file().found(arm, Finding.Gap.UNREACHABLE)) {
            report(
                    Code.UNREACHABLE_CASE,
                    new Place(arm, file().span(arm.getPattern())),
                    "this case is never taken: the earlier ones take all that it could");
        }
    }

    /** The data are the cases that may be meant. */
    @Check
    public void checkCaseName(NamePattern pattern) {
        if (!file().found(pattern, Finding.Gap.NOT_A_CASE) || pattern.getName() == null) {
            return;
        }
        String name = pattern.getName();
        List<Named> found = file().scope().find(name);
        Type subject = file().table().type(pattern).orElse(InvalidType.INSTANCE);
        List<String> cases = Ancestors.of(subject.parents()).stream()
                .flatMap(type -> type.declaration().data().stream())
                .limit(1)
                .flatMap(data -> data.cases().stream())
                .map(DataType.Case::name)
                .toList();
        if (found.size() > 1) {
            report(
                    Code.AMBIGUOUS_NAME,
                    file().namePlace(pattern),
                    "`" + name + "` is declared in several imports; rename one, or import only one of them");
        } else if (!found.isEmpty()
                || !SyntaxFaults.of(file().resource()).mayHaveCost(name)
                        && file().scope().imports().stream()
                                .allMatch(imported -> imported.resource().isPresent())) {
            List<String> meant = Spelling.nearest(name, cases);
            String advice = !meant.isEmpty()
                    ? ""
                    : found.isEmpty() && cases.contains(name)
                            ? "; import the file that declares it"
                            : !cases.isEmpty() && cases.size() <= MOST_LISTED
                                    ? "; " + Wording.code(subject) + " has " + Wording.list(cases, "and")
                                    : "; a variable starts with a small letter";
            report(EocIssue.misspelt(
                    Code.UNRESOLVED_NAME,
                    file().namePlace(pattern),
                    "`" + name + (found.isEmpty() ? "` is not declared" : "` is not a case of a data type") + advice,
                    meant));
        }
    }

    @Check
    public void checkPattern(Pattern pattern) {
        // Where the subject has the wrong type, the first case says so for all.
        if (!(pattern.eContainer() instanceof Arm arm
                && arm.eContainer() instanceof MatchExpr match
                && isForeign(match.getArms().get(0))
                && arm != match.getArms().get(0))) {
            checkFits(pattern);
        }
        checkFieldCount(pattern);
    }

    private boolean isForeign(Arm arm) {
        return !found(arm.getPattern(), Finding.ForeignPattern.class).isEmpty();
    }

    @Check
    public void checkTuple(Binder binder) {
        checkFits(binder);
    }

    @Check
    public void checkConstruction(Expr construction) {
        checkFieldCount(construction);
    }

    private void checkFits(EObject pattern) {
        for (Finding.ForeignPattern foreign : found(pattern, Finding.ForeignPattern.class)) {
            boolean isWritten = pattern instanceof Binder && !(pattern instanceof TupleBinder);
            String own = isWritten
                    ? Wording.code(foreign.ofPattern())
                    : Wording.code(foreign.ofPattern().parents().get(0).declaration());
            report(blame().withGuess(
                            new EocIssue(
                                    Code.TYPE_MISMATCH,
                                    file().place(pattern),
                                    "this pattern is for " + own + ", but the value is "
                                            + Wording.code(foreign.subject())),
                            foreign.subject()));
        }
    }

    private void checkFieldCount(EObject user) {
        for (Finding.FieldCount count : found(user, Finding.FieldCount.class)) {
            DataType.Case named = count.named();
            String form =
                    named.name() + (named.fields().isEmpty() ? "" : "(" + String.join(", ", named.fields()) + ")");
            report(
                    Code.ARITY,
                    file().place(user),
                    "`" + named.name() + "` has " + Wording.count(named.fields().size(), "field")
                            + (named.fields().isEmpty()
                                    ? ""
                                    : ", but gets " + (count.given() == 0 ? "none" : count.given()) + " here")
                            + "; write " + Wording.code(form));
        }
    }
}
