package org.eoc.lang.render;

import java.util.Set;
import java.util.stream.Collectors;
import org.eoc.lang.checker.Derivation;
import org.eoc.lang.checker.SideCondition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TermStyle;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.core.VariableNames;
import org.eoc.lang.source.Span;

/** Judgments in the syntax of programs. */
public final class SourceNotation implements Notation {
    private static final TypePrinter TYPES = TypePrinter.ABRIDGED.inCore();

    private final VariableNames names = new VariableNames(Set.of());
    private final TermPrinter terms = new TermPrinter(TermStyle.OUTLINE, TypePrinter.PLAIN.inCore(), names, Span::text);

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
        if (derivation.subject() instanceof Derivation.OfMethod of) {
            MethodType type = of.method().type();
            return TYPES.header(type, type.parameterNames());
        }
        return Proof.isOfValue(derivation)
                ? TYPES.type(derivation.type())
                : TYPES.outcome(derivation.type(), derivation.effect());
    }

    @Override
    public String condition(SideCondition condition) {
        if (condition instanceof SideCondition.MethodOf found) {
            return "mtype(" + TYPES.type(found.receiver()) + ", " + found.method() + ") = "
                    + TYPES.method(found.method(), found.signature());
        }
        if (condition instanceof SideCondition.Subtype subtype) {
            return TYPES.type(subtype.sub()) + " ≤ " + TYPES.type(subtype.sup());
        }
        if (condition instanceof SideCondition.Subeffect subeffect) {
            return TYPES.effect(subeffect.sub()) + " ≤ " + TYPES.effect(subeffect.sup());
        }
        if (condition instanceof SideCondition.Simplifies simplifies) {
            return TYPES.effect(simplifies.from()) + " ⇓ " + TYPES.effect(simplifies.to());
        }
        SideCondition.Filter filter = (SideCondition.Filter) condition;
        String clauses = filter.clauses().stream()
                .map(clause -> TYPES.nominal(clause.receiver()) + "." + clause.method()
                        + TypePrinter.PLAIN.arguments(clause.typeParameters()) + " ↦ " + TYPES.effect(clause.effect()))
                .collect(Collectors.joining(", "));
        return "filter {" + clauses + "; " + TYPES.effect(filter.last()) + "} (" + TYPES.effect(filter.from()) + ") = "
                + TYPES.effect(filter.to());
    }

    @Override
    public String assumption(Variable variable, Type type) {
        return names.of(variable) + ": " + TYPES.type(type);
    }

    @Override
    public String bound(TypeVariable variable) {
        return variable.name() + " <: " + TYPES.type(variable.bound());
    }
}
