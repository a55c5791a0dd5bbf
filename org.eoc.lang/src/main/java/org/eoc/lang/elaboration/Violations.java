package org.eoc.lang.elaboration;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Signatures;
import org.eoc.lang.rules.Violation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Spelling;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** Checks written types for well-formedness, and words what the rules find. */
final class Violations {
    private final Elaborator file;

    Violations(Elaborator file) {
        this.file = file;
    }

    void reportTypeArity(Span span, String owner, List<TypeVariable> parameters, int given) {
        String form = parameters.isEmpty() ? "" : ", as in `" + owner + parameters + "`";
        file.report(
                Code.ARITY,
                span,
                "`" + owner + "` takes " + Wording.count(parameters.size(), "type argument") + form + ", but has "
                        + (given == 0 ? "none" : given) + " here");
    }

    void reportUnknownMethod(Span span, Type receiver, String method, String context) {
        if (!Ancestors.isDamaged(receiver)) {
            String hint = context.isEmpty()
                    ? Spelling.hint(method, file.rules().signatures().names(receiver))
                    : context;
            file.report(Code.UNKNOWN_METHOD, span, Wording.code(receiver) + " has no method `" + method + "`" + hint);
        }
    }

    /** Whether the type arguments respect their bounds. {@code written} is empty where they were left out. */
    boolean checkBounds(EObject node, List<TypeExpr> written, List<TypeVariable> parameters, List<Type> arguments) {
        if (file.rules()
                        .wellFormedness()
                        .typeArguments("", parameters, arguments)
                        .orElse(null)
                instanceof Violation.OutOfBound out) {
            reportBound(file.span(written.isEmpty() ? node : written.get(out.index())), out);
            return false;
        }
        return true;
    }

    void reportBound(Span span, Violation.OutOfBound out) {
        Mismatches.Reason reason = file.mismatches().reason(out.argument(), out.bound());
        file.report(
                Code.BOUND_VIOLATED,
                span,
                "`" + out.parameter() + "` must be a subtype of " + Wording.code(out.bound()) + ", but here it is "
                        + Wording.code(out.argument()) + reason.text(),
                reason.related());
    }

    /** Whether both sums are defined for a type, an object type or an object. */
    boolean checkSums(EObject owner, List<NominalType> parents, Map<String, MethodSignature> methods) {
        List<Violation> violations = file.rules().wellFormedness().sums(parents, methods);
        if (violations.isEmpty()) {
            return true;
        }
        violations.stream()
                .filter(Violation.Conflict.class::isInstance)
                .map(Violation.Conflict.class::cast)
                .findFirst()
                .ifPresent(conflict -> {
                    List<Nominal> written = Nodes.parentsOf(owner);
                    file.report(
                            Code.CONFLICTING_METHODS,
                            file.span(written.get(0)).through(file.span(written.get(written.size() - 1))),
                            word(conflict));
                });
        for (Violation violation : violations) {
            if (violation instanceof Violation.BadOverride override) {
                Method node = MethodHeaders.byName(Nodes.methodsOf(owner)).get(override.method());
                report(node, override);
            }
        }
        return false;
    }

    private void report(Method node, Violation.BadOverride override) {
        MethodType inherited = override.inherited().type();
        if (override.fault() != Violation.OverrideFault.EFFECT) {
            file.report(Code.INVALID_OVERRIDE, file.nameSpan(node), word(override));
            return;
        }
        String forbidder =
                "the overridden " + Wording.code(TypePrinter.printMethod(override.method(), override.inherited()));
        if (!file.effectErrors()
                .blameCalls(
                        Code.INVALID_OVERRIDE, file.span(node), override.own().type(), inherited, forbidder)) {
            file.report(Code.INVALID_OVERRIDE, file.nameSpan(node), word(override), EffectErrors.allowance(inherited));
        }
    }

    private static String word(Violation.Conflict conflict) {
        String both = Wording.code(conflict.firstParent()) + " and " + Wording.code(conflict.secondParent())
                + " both have `" + conflict.method();
        if (conflict.first().isMagic() || conflict.second().isMagic()) {
            return both + "`, and a magic method can be inherited from one parent only";
        }
        return both + "`, with different types: "
                + Wording.code(conflict.first().type()) + " and "
                + Wording.code(conflict.second().type());
    }

    private String word(Violation.BadOverride override) {
        MethodType own = override.own().type();
        String reason =
                switch (override.fault()) {
                    case KIND ->
                        override.inherited().isMagic()
                                ? "only a magic method can override a magic one; to give it a meaning, use a `try`"
                                : override.own().isMagic()
                                        ? "a magic method can only override a magic one"
                                        : "a method that is defined cannot become abstract again";
                    case PARAMETERS -> "its type parameters and parameters must be the same";
                    case RESULT ->
                        "its result " + Wording.code(own.result())
                                + (override.own().isMagic()
                                        ? " must be the same"
                                        : " must be a subtype of the inherited one");
                    case EFFECT ->
                        "it may raise "
                                + Wording.code(file.rules()
                                        .subtyping()
                                        .uncovered(
                                                own.effect(),
                                                override.inherited()
                                                        .type()
                                                        .instantiate(own.typeParameters())
                                                        .effect()))
                                + ", which the inherited effect does not allow";
                };
        return "this cannot override " + Wording.code(TypePrinter.printMethod(override.method(), override.inherited()))
                + ": " + reason;
    }

    /** (t-obj): an object leaves no method abstract. */
    void checkImplemented(ObjectExpr node, ObjectType type) {
        Signatures signatures = file.rules().signatures();
        List<String> missing = signatures.names(type).stream()
                .filter(name ->
                        signatures.method(type, name).orElseThrow().kind() == Kind.ABS && !isConflicted(type, name))
                .toList();
        if (missing.isEmpty() || Ancestors.isDamaged(type)) {
            return;
        }
        String message = "this object must define " + Wording.list(missing, "and");
        for (String name : missing) {
            List<NominalType> definers = definers(type.parents(), name);
            if (definers.size() > 1) {
                Set<NominalType> distinct = new LinkedHashSet<>(definers);
                message += distinct.size() == 1
                        ? "; `" + name + "` of " + Wording.code(definers.get(0))
                                + " is reached by two paths, which count as two definitions"
                        : "; " + Wording.list(distinct, "and") + " each define `" + name + "`, so none of them counts";
            }
        }
        List<Nominal> parents = node.getParents();
        Span span = parents.isEmpty()
                ? file.nameSpan(node)
                : file.span(parents.get(0)).through(file.span(parents.get(parents.size() - 1)));
        file.report(Code.ABSTRACT_OBJECT, span, message);
    }

    /** A conflict further up has its own error. */
    private boolean isConflicted(ObjectType type, String name) {
        return Ancestors.of(type.parents()).stream()
                .anyMatch(ancestor ->
                        file.rules().sums().conflict(ancestor.parents(), name).isPresent());
    }

    /** The definitions that meet at the nearest place where more than one does. */
    private List<NominalType> definers(List<NominalType> parents, String name) {
        return Stream.concat(Stream.of(parents), Ancestors.of(parents).stream().map(NominalType::parents))
                .map(siblings -> siblings.stream()
                        .flatMap(parent -> definer(parent, name).stream())
                        .toList())
                .filter(found -> found.size() > 1)
                .findFirst()
                .orElse(List.of());
    }

    private Optional<NominalType> definer(NominalType type, String name) {
        if (file.rules()
                .signatures()
                .method(type, name)
                .filter(method -> method.kind() == Kind.DEF)
                .isEmpty()) {
            return Optional.empty();
        }
        return type.declaration().methods().containsKey(name)
                ? Optional.of(type)
                : type.parents().stream()
                        .flatMap(parent -> definer(parent, name).stream())
                        .findFirst();
    }
}
