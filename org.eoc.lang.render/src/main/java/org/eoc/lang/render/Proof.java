package org.eoc.lang.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eoc.lang.checker.CoreChecker;
import org.eoc.lang.checker.Derivation;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Span;

/**
 * A derivation, worded in some notation.
 *
 * @param bounds what this judgment adds to Φ, beyond the judgment that it is a premise of
 * @param assumptions what it adds to Γ
 */
public record Proof(
        String rule,
        List<String> bounds,
        List<String> assumptions,
        String subject,
        String typing,
        List<String> conditions,
        List<Proof> premises,
        Optional<Span> span) {

    public static Proof of(Definition definition, Prelude prelude, Notation notation) {
        return of(
                new CoreChecker(Rules.strict(), prelude).check(definition.body()),
                Hypotheses.NONE,
                ObjectType.OBJECT,
                notation);
    }

    /** For a method that has a body. */
    public static Proof of(MethodDeclaration method, Prelude prelude, Notation notation) {
        Type self = method.owner().selfType().asType();
        Derivation derivation = new CoreChecker(Rules.strict(), prelude).check(method);
        return of(derivation, new Hypotheses(method.owner().typeParameters(), List.of(), List.of()), self, notation);
    }

    private static Proof of(Derivation derivation, Hypotheses added, Type self, Notation notation) {
        List<String> assumptions = IntStream.range(0, added.variables().size())
                .filter(i -> !Variable.WILDCARD.equals(added.variables().get(i).name()))
                .mapToObj(i -> notation.assumption(
                        added.variables().get(i), added.types().get(i)))
                .toList();
        String subject = notation.subject(derivation.subject());
        List<Proof> premises = new ArrayList<>();
        for (Derivation premise : derivation.premises()) {
            premises.add(
                    of(premise, Hypotheses.ofPremise(derivation, premises.size(), self), derivation.type(), notation));
        }
        return new Proof(
                derivation.rule().toString(),
                added.bounds().stream().map(notation::bound).toList(),
                assumptions,
                subject,
                notation.typing(derivation),
                derivation.conditions().get().stream().map(notation::condition).toList(),
                premises,
                spanOf(derivation.subject()));
    }

    private static Optional<Span> spanOf(Derivation.Subject subject) {
        if (subject instanceof Derivation.OfMethod of) {
            return of.method().type().origin();
        }
        if (subject instanceof Derivation.OfClause of) {
            return Optional.of(of.clause().span());
        }
        return subject instanceof Derivation.OfTerm of && of.term() instanceof Computation computation
                ? Optional.of(computation.span()).filter(Span::isWritten)
                : Optional.empty();
    }

    static boolean isOfValue(Derivation derivation) {
        return derivation.subject() instanceof Derivation.OfTerm of && of.term() instanceof Value;
    }

    /** On one line, with what it newly assumes before the turnstile. */
    public String judgment() {
        String context = Stream.concat(bounds.stream(), assumptions.stream()).collect(Collectors.joining(", "));
        return (context + " ⊢ " + subject + " : " + typing).strip();
    }

    /** Conclusion first, each premise indented below it. */
    public List<String> lines() {
        List<String> lines = new ArrayList<>();
        addLines(lines, 0);
        return lines;
    }

    private void addLines(List<String> lines, int depth) {
        String indent = "  ".repeat(Math.min(depth, 60));
        lines.add(indent + "(" + rule + ") " + judgment());
        conditions.forEach(condition -> lines.add(indent + "  where " + condition));
        premises.forEach(premise -> premise.addLines(lines, depth + 1));
    }

    /** Two judgments that read alike are still two nodes of the tree. */
    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }
}
