package org.eoc.lang.elaboration;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Subtyping;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** Reports an effect that is not allowed: on the call that raises it, with what forbids it as a related place. */
final class EffectErrors {
    private final Elaborator file;

    EffectErrors(Elaborator file) {
        this.file = file;
    }

    /**
     * Holds the body of a method, a {@code fun} or a {@code main} to its declared effect.
     *
     * @param inherited the most that the owner could declare: the effect of what it overrides, or else {@code any}
     * @param annotation where the effect is written, here or on an overridden method
     */
    void checkBody(EObject owner, Typed body, Effect declared, Supplier<Effect> inherited, Optional<Span> annotation) {
        Span whole = file.span(owner);
        excesses(body.raised(), declared, whole).forEach((call, excess) -> {
            String name = describe(owner);
            Diagnostic.Related forbidder = annotation
                    .map(span -> new Diagnostic.Related(
                            span, name + (whole.encloses(span) ? " declares" : " inherits") + " its effect here"))
                    .orElseGet(() ->
                            new Diagnostic.Related(file.nameSpan(owner), name + " declares no effect, so it is pure"));
            report(
                    Code.EFFECT_NOT_DECLARED,
                    call,
                    excess,
                    ", which " + name + " does not declare; " + remedies(declared, excess, inherited.get()),
                    List.of(forbidder));
        });
    }

    private static String describe(EObject owner) {
        String name = Nodes.nameOf(owner);
        if (owner instanceof MainDecl) {
            return name == null ? "`main`" : "`main " + name + "`";
        }
        return owner instanceof FunExpr ? "this `fun`" : "`" + name + "`";
    }

    private String remedies(Effect declared, Effect excess, Effect inherited) {
        Subtyping subtyping = file.rules().subtyping();
        Effect wider =
                subtyping.minimal(file.rules().simplification().above(declared).union(excess));
        return "declare it with `! " + wider + "`"
                + (subtyping.isSubeffect(excess, inherited) ? "" : " here and on the method that it overrides")
                + ", or "
                + (excess.isAny()
                        ? "give what is called a narrower effect, so that a `try` can handle it"
                        : "handle it with a `try`");
    }

    void checkPure(ValDecl val, Typed value) {
        excesses(value.raised(), Effect.PURE, file.span(val))
                .forEach((call, excess) -> report(
                        Code.EFFECT_NOT_DECLARED,
                        call,
                        excess,
                        ", but `val " + val.getName() + "` must be pure; handle it with a `try`, "
                                + "or declare it on a method in place of the `val`",
                        List.of(new Diagnostic.Related(file.nameSpan(val), "a `val` is always pure"))));
    }

    /**
     * Reports the calls in a {@code fun} or an object, if what they raise is all that keeps it from the required type.
     * Whether it is.
     */
    boolean blameCalls(Code code, Expr node, Type actual, Type required) {
        if (!(actual instanceof ObjectType object)) {
            return false;
        }
        Span within = file.span(node);
        Type quiet = object.map(
                UnaryOperator.identity(),
                method -> inferredBody(method, within).isPresent()
                        ? method.withOutcome(method.result(), Effect.PURE)
                        : method);
        if (!file.isSubtype(quiet, required)) {
            return blameTypeArguments(code, node, object, required);
        }
        boolean blamed = false;
        for (Map.Entry<String, MethodSignature> own : object.methods().entrySet()) {
            Optional<MethodSignature> wanted = file.rules().signatures().method(required, own.getKey());
            blamed |= wanted.isPresent()
                    && blameCalls(
                            code,
                            within,
                            own.getValue().type(),
                            wanted.get().type(),
                            "the expected type " + Wording.code(required));
        }
        return blamed;
    }

    /** A {@code fun} that is given to a generic method can end up in a type argument of its result. */
    private boolean blameTypeArguments(Code code, Expr node, ObjectType actual, Type required) {
        for (NominalType wanted : required.parents()) {
            for (NominalType found : Ancestors.instancesOf(wanted.declaration(), actual.parents())) {
                OptionalInt differing = IntStream.range(0, wanted.arguments().size())
                        .filter(i -> !file.isSubtype(
                                found.arguments().get(i), wanted.arguments().get(i)))
                        .findFirst();
                if (differing.isPresent()) {
                    int index = differing.getAsInt();
                    return blameCalls(
                            code,
                            node,
                            found.arguments().get(index),
                            wanted.arguments().get(index));
                }
            }
        }
        return false;
    }

    /** The same for one method, where its effect is inferred. */
    boolean blameCalls(Code code, Span within, MethodType own, MethodType wanted, String forbidder) {
        Map<Span, Effect> excesses = inferredBody(own, within)
                .filter(body ->
                        body.typeParameters().size() == wanted.typeParameters().size())
                .map(body -> excesses(body.raised(), wanted.effectAt(body.typeParameters()), within))
                .orElse(Map.of());
        excesses.forEach((call, excess) -> report(
                code,
                call,
                excess,
                ", which " + forbidder + " does not allow; handle it with a `try`, or allow it there",
                allowance(wanted)));
        return !excesses.isEmpty();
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
    private Map<Span, Effect> excesses(Raised raised, Effect allowed, Span within) {
        Map<Span, Effect> byCall = new LinkedHashMap<>();
        Effect covered = allowed;
        for (Map.Entry<Effect, Span> origin : raised.origins().entrySet()) {
            Effect atom = origin.getKey();
            if (!file.rules().subtyping().isSubeffect(atom, covered)) {
                byCall.merge(file.culprits().innermost(atom, origin.getValue(), within), atom, Effect::union);
                covered = covered.union(atom);
            }
        }
        return byCall;
    }

    private void report(Code code, Span call, Effect excess, String rest, List<Diagnostic.Related> related) {
        file.report(code, call, "this may raise " + Wording.code(excess) + rest, related);
    }
}
