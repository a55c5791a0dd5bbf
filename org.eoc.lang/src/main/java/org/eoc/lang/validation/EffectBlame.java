package org.eoc.lang.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.facts.Culprits;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Raised;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;

/** Words an effect that is not allowed: on the call that raises it, with what forbids it as a related place. */
record EffectBlame(FileContext file) {

    /**
     * The calls in a {@code fun} or an object, if what they raise is all that keeps it from the required type.
     */
    List<EocIssue> inObject(Code code, Expr node, Type actual, Type required) {
        if (!(actual instanceof ObjectType object)) {
            return List.of();
        }
        Span within = file.span(node);
        Type quiet = object.map(
                UnaryOperator.identity(),
                method -> inferredBody(method, within).isPresent()
                        ? method.withOutcome(method.result(), Effect.PURE)
                        : method);
        if (!file.isSubtype(quiet, required)) {
            return inTypeArguments(code, node, object, required);
        }
        List<EocIssue> issues = new ArrayList<>();
        String forbidder = "the expected type " + Wording.code(required);
        object.methods().forEach((name, own) -> file.rules()
                .signatures()
                .method(required, name)
                .ifPresent(wanted -> issues.addAll(inMethod(code, within, own.type(), wanted.type(), forbidder))));
        return issues;
    }

    /** A {@code fun} that is given to a generic method can end up in a type argument of its result. */
    private List<EocIssue> inTypeArguments(Code code, Expr node, ObjectType actual, Type required) {
        for (NominalType wanted : required.parents()) {
            for (NominalType found : Ancestors.instancesOf(wanted.declaration(), actual.parents())) {
                OptionalInt differing = IntStream.range(0, wanted.arguments().size())
                        .filter(i -> !file.isSubtype(
                                found.arguments().get(i), wanted.arguments().get(i)))
                        .findFirst();
                if (differing.isPresent()) {
                    int index = differing.getAsInt();
                    return inObject(
                            code,
                            node,
                            found.arguments().get(index),
                            wanted.arguments().get(index));
                }
            }
        }
        return List.of();
    }

    /** The same for one method, where its effect is inferred. */
    List<EocIssue> inMethod(Code code, Span within, MethodType own, MethodType wanted, String forbidder) {
        Map<Place, Effect> excesses = inferredBody(own, within)
                .filter(body ->
                        body.typeParameters().size() == wanted.typeParameters().size())
                .map(body -> excesses(body.raised(), wanted.effectAt(body.typeParameters()), within))
                .orElse(Map.of());
        String rest = ", which " + forbidder + " does not allow; handle it with a `try`, or allow it there";
        return excesses.entrySet().stream()
                .map(excess -> issue(code, excess.getKey(), excess.getValue(), rest, allowance(wanted)))
                .toList();
    }

    private Optional<Culprits.Body> inferredBody(MethodType method, Span within) {
        return file.culprits().bodyOf(method, within).filter(Culprits.Body::isInferred);
    }

    /** Where the method's effect is laid down. */
    static List<Diagnostic.Related> allowance(MethodType method) {
        return method
                .annotation()
                .map(span -> new Diagnostic.Related(span, "the effect that is allowed is declared here"))
                .or(() -> method.origin()
                        .map(name -> new Diagnostic.Related(
                                name, "this method allows only " + Wording.code(method.effect()))))
                .stream()
                .toList();
    }

    /** What each call is the first to bring in, of all that is not allowed. */
    Map<Place, Effect> excesses(Raised raised, Effect allowed, Span within) {
        Map<Place, Effect> byCall = new LinkedHashMap<>();
        Effect covered = allowed;
        for (Map.Entry<Effect, Place> origin : raised.places().entrySet()) {
            Effect atom = origin.getKey();
            if (!file.rules().subtyping().isSubeffect(atom, covered)) {
                byCall.merge(file.culprits().innermost(atom, origin.getValue(), within), atom, Effect::union);
                covered = covered.union(atom);
            }
        }
        return byCall;
    }

    static EocIssue issue(Code code, Place call, Effect excess, String rest, List<Diagnostic.Related> related) {
        return new EocIssue(code, call, "this may raise " + Wording.code(excess) + rest, related);
    }
}
