package org.eoc.lang.render;

import java.util.List;
import java.util.stream.Stream;
import org.eoc.lang.checker.Derivation;
import org.eoc.lang.checker.SideCondition;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;

/** What a premise may assume beyond its conclusion. */
record Hypotheses(List<TypeVariable> bounds, List<Variable> variables, List<Type> types) {
    static final Hypotheses NONE = new Hypotheses(List.of(), List.of(), List.of());

    static Hypotheses of(Sequel sequel) {
        return new Hypotheses(List.of(), List.of(sequel.variable()), List.of(sequel.type()));
    }

    static Hypotheses of(
            List<TypeVariable> bounds, Variable self, Type selfType, List<Variable> parameters, List<Type> types) {
        return new Hypotheses(
                bounds,
                Stream.concat(Stream.of(self), parameters.stream()).toList(),
                Stream.concat(Stream.of(selfType), types.stream()).toList());
    }

    /** For the premise at that index. The type is that of the receiver, should the conclusion be about a method. */
    static Hypotheses ofPremise(Derivation conclusion, int premise, Type self) {
        Derivation.Subject subject = conclusion.subject();
        if (subject instanceof Derivation.OfMethod of) {
            MethodDefinition method = of.method();
            return of(
                    method.type().typeParameters(),
                    method.self(),
                    self,
                    method.parameters(),
                    method.type().parameters());
        }
        if (subject instanceof Derivation.OfClause of
                && conclusion.conditions().get().get(0) instanceof SideCondition.MethodOf magic) {
            Clause clause = of.clause();
            List<Type> types = magic.signature()
                    .type()
                    .instantiate(clause.typeParameters())
                    .parameters();
            return of(clause.typeParameters(), clause.self(), magic.receiver(), clause.parameters(), types);
        }
        if (subject instanceof Derivation.OfHandler of && premise == 0) {
            return of(of.handler().last());
        }
        return subject instanceof Derivation.OfTerm of && of.term() instanceof Do sequence && premise == 1
                ? of(sequence.sequel())
                : NONE;
    }
}
