package org.eoc.lang.render;

import java.util.Set;
import java.util.stream.Collectors;
import org.eoc.lang.checker.Derivation;
import org.eoc.lang.checker.SideCondition;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TermStyle;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.core.VariableNames;

/** Judgments in the syntax of programs. */
public final class SourceNotation implements Notation {
    private final VariableNames names = new VariableNames(Set.of());
    private final TermPrinter terms = new TermPrinter(TermStyle.OUTLINE, names);

    @Override
    public String subject(Derivation.Subject subject) {
        if (subject instanceof Derivation.OfTerm term) {
            return terms.of(term.term());
        }
        if (subject instanceof Derivation.OfMethod method) {
            return "def " + method.method().name();
        }
        return subject instanceof Derivation.OfClause clause
                ? terms.of(clause.clause())
                : terms.of(((Derivation.OfHandler) subject).handler());
    }

    @Override
    public String typing(Derivation derivation) {
        if (derivation.subject() instanceof Derivation.OfMethod method) {
            return TypePrinter.print(method.method().type());
        }
        return Proof.isOfValue(derivation)
                ? TypePrinter.print(derivation.type())
                : TypePrinter.print(derivation.type(), derivation.effect());
    }

    @Override
    public String condition(SideCondition condition) {
        if (condition instanceof SideCondition.MethodOf found) {
            return "mtype(" + found.receiver() + ", " + found.method() + ") = "
                    + TypePrinter.printMethod(found.method(), found.signature());
        }
        if (condition instanceof SideCondition.Subtype subtype) {
            return subtype.sub() + " ≤ " + subtype.sup();
        }
        if (condition instanceof SideCondition.Subeffect subeffect) {
            return subeffect.sub() + " ≤ " + subeffect.sup();
        }
        if (condition instanceof SideCondition.Simplifies simplifies) {
            return simplifies.from() + " ⇓ " + simplifies.to();
        }
        SideCondition.Filter filter = (SideCondition.Filter) condition;
        String clauses = filter.clauses().stream()
                .map(clause -> clause.receiver() + "." + clause.method()
                        + TypePrinter.PLAIN.arguments(clause.typeParameters()) + " ↦ " + clause.effect())
                .collect(Collectors.joining(", "));
        return "filter {" + clauses + "; " + filter.last() + "} (" + filter.from() + ") = " + filter.to();
    }

    @Override
    public String assumption(Variable variable, Type type) {
        return names.of(variable) + ": " + type;
    }

    @Override
    public String bound(TypeVariable variable) {
        return variable.name() + " <: " + variable.bound();
    }
}
