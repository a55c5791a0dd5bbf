package org.eoc.lang.validation;

import com.google.common.collect.Iterables;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.inference.Sorts;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.ExtendDecl;
import org.eoc.lang.eoc.IfExpr;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.eoc.MatchExpr;
import org.eoc.lang.eoc.ReturnExpr;
import org.eoc.lang.eoc.TryExpr;
import org.eoc.lang.eoc.TupleExpr;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Signatures;
import org.eoc.lang.rules.Violation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Spelling;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.WrittenMethod;

/** Words a type that does not fit, and puts it on the innermost expression at fault. */
record TypeBlame(FileContext file) {
    static final String CIRCULAR =
            "; an effect counts only as far as the bound of the type argument that it comes from allows";

    /** The end of a message, and the places that it speaks of. */
    private record Reason(String text, List<Diagnostic.Related> related) {
        static final Reason NONE = new Reason("");

        Reason(String text) {
            this(text, List.of());
        }
    }

    /** For an expression whose type is not below the required one. There is at least one issue. */
    List<EocIssue> mismatch(Expr node, Type actual, Type required) {
        return inside(Code.TYPE_MISMATCH, node, true, actual, required).orElseGet(() -> {
            Reason reason = reason(actual, required);
            // The type of a `fun` reads like a function type, which it is not equal to.
            Function<Type, String> print =
                    required.toString().equals(actual.toString()) ? TypePrinter.ABRIDGED::type : Type::toString;
            String message = "expected " + Wording.code(print.apply(required)) + ", but this is "
                    + Wording.code(print.apply(actual));
            String advice = node instanceof IfExpr conditional && conditional.getElseExpr() == null
                    ? "; an `if` with no `else` gives `Unit` where its condition fails"
                    : reason.text();
            return List.of(withGuess(
                    new EocIssue(Code.TYPE_MISMATCH, file.place(node), message + advice, reason.related()),
                    actual,
                    required));
        });
    }

    /** Where one of the types has an {@code Object} that inference guessed, the issue also points there. */
    EocIssue withGuess(EocIssue issue, Type... types) {
        return Stream.of(types)
                .flatMap(type -> file.guesses().in(type).stream())
                .findFirst()
                .map(guess -> issue.withNote(new Diagnostic.Related(
                        guess.place().span(),
                        guess.name().isEmpty()
                                ? "nothing here tells a type argument, so it is `Object`; write the type, as in `do"
                                        + " items: List[Int] = []`"
                                : "nothing here tells a type argument, so it is `Object`; write `" + guess.name()
                                        + guess.parameters() + "`, with what you mean in place of "
                                        + Wording.list(guess.parameters(), "and"))))
                .orElse(issue);
    }

    /** The end of a message. */
    String whyNotComparable(Type type) {
        Type obstacle = new Sorts(file).obstacle(type).orElse(type);
        String within = obstacle.equals(type) ? "" : ", which holds " + Wording.code(obstacle);
        return within
                + (obstacle instanceof TypeVariable
                        ? "; declare the type parameter as `data " + obstacle + "`"
                        : "; only numbers, strings, and data made of them compare by structure");
    }

    EocIssue wrongSort(Place place, TypeVariable parameter, Type argument) {
        return parameter.isEffect()
                ? new EocIssue(
                        Code.BOUND_VIOLATED,
                        place,
                        "`" + parameter + "` is an effect parameter, but here it is the type " + Wording.code(argument)
                                + "; an effect is written after `!`, as in `! "
                                + (Lineage.of(argument.parents()).magicMethods().isEmpty() ? "Console" : argument)
                                + "`")
                : withGuess(
                        new EocIssue(
                                Code.NOT_COMPARABLE,
                                place,
                                "`" + parameter + "` must be comparable, but here it is " + Wording.code(argument)
                                        + whyNotComparable(argument)),
                        argument);
    }

    /** For an argument from which a type argument was inferred that is outside its bound. */
    List<EocIssue> outOfBound(Expr argument, Violation.OutOfBound out) {
        return inside(Code.BOUND_VIOLATED, argument, Nodes.hasMethods(argument), out.argument(), out.bound())
                .filter(issues -> !file.isSubtype(out.argument(), out.bound()))
                .orElseGet(() -> List.of(outOfBound(file.place(argument), out)));
    }

    EocIssue outOfBound(Place place, Violation.OutOfBound out) {
        Reason reason = file.isSubtype(out.argument(), out.bound())
                ? new Reason(CIRCULAR)
                : reason(out.argument(), out.bound());
        return withGuess(
                new EocIssue(
                        Code.BOUND_VIOLATED,
                        place,
                        "`" + out.parameter() + "` must be a subtype of " + Wording.code(out.bound())
                                + ", but here it is " + Wording.code(out.argument()) + reason.text(),
                        reason.related()),
                out.argument(),
                out.bound());
    }

    /** (WF-ntype) and (WF-call), for type arguments that are written in the node or left out of it. */
    Optional<EocIssue> typeArguments(
            EObject node, String owner, List<TypeExpr> written, List<TypeVariable> parameters, List<Type> arguments) {
        if (parameters.size() != arguments.size()) {
            return Optional.of(typeArity(file.place(node), owner, parameters, arguments.size()));
        }
        OptionalInt missorted = new Sorts(file).violation(parameters, arguments);
        if (missorted.isPresent() && !written.isEmpty()) {
            int index = missorted.getAsInt();
            return Optional.of(wrongSort(file.place(written.get(index)), parameters.get(index), arguments.get(index)));
        }
        return file.rules()
                .wellFormedness()
                .bounds(parameters, arguments)
                .map(out -> outOfBound(file.place(written.isEmpty() ? node : written.get(out.index())), out));
    }

    static EocIssue typeArity(Place place, String owner, List<TypeVariable> parameters, int given) {
        String form = parameters.isEmpty() ? "" : ", as in `" + owner + parameters + "`";
        return new EocIssue(
                Code.ARITY,
                place,
                "`" + owner + "` takes " + Wording.count(parameters.size(), "type argument") + form + ", but has "
                        + (given == 0 ? "none" : given) + " here");
    }

    /** Nothing if an error has cost the receiver methods. Where sugar made the call, no other name is offered. */
    Optional<EocIssue> unknownMethod(Place place, Type receiver, String method, String sugar) {
        if (Ancestors.isDamaged(receiver)) {
            return Optional.empty();
        }
        Set<String> known = sugar.isEmpty() ? methodsOf(receiver) : Set.of();
        List<String> meant = Stream.concat(
                        Habits.methodsFor(method, known).stream(), Spelling.nearest(method, known).stream())
                .distinct()
                .toList();
        List<String> extended = file.scope().extensions(method).stream()
                .flatMap(List::stream)
                .map(found -> ((ExtendDecl) found.eContainer()).getReceiver())
                .filter(Objects::nonNull)
                .map(written -> EocResource.of(written).ranges().of(written).text())
                .distinct()
                .toList();
        String advice = extended.isEmpty() || !meant.isEmpty() || !sugar.isEmpty()
                ? ""
                : "; the extension of that name is for " + Wording.list(extended, "or");
        return Optional.of(withGuess(
                EocIssue.misspelt(
                        Code.UNKNOWN_METHOD,
                        place,
                        Wording.code(receiver) + " has no method `" + method + "`" + sugar + advice
                                + (meant.isEmpty() ? uncalled(receiver) : ""),
                        meant),
                receiver));
    }

    /** The end of a message, where a value was wanted and a function with no parameters is given. */
    private String uncalled(Type type) {
        return type.parents().isEmpty()
                        && file.rules()
                                .signatures()
                                .method(type, ObjectType.APPLY)
                                .filter(apply -> apply.type().parameters().isEmpty())
                                .isPresent()
                ? "; to call a function, add `()`"
                : "";
    }

    /** Its own, and those of the extensions that are written for one of its ancestors. */
    private Set<String> methodsOf(Type receiver) {
        Signatures signatures = file.rules().signatures();
        Set<String> names = Sets.newLinkedHashSet(Sets.filter(
                signatures.names(receiver),
                name -> !MadeUp.isHidden(
                        name, signatures.method(receiver, name).orElseThrow().type())));
        Set<String> ancestors = Ancestors.of(receiver.parents()).stream()
                .map(type -> type.declaration().name())
                .collect(Collectors.toSet());
        file.scope().extensions().stream()
                .flatMap(List::stream)
                .filter(found -> ((ExtendDecl) found.eContainer()).getReceiver() != null
                        && ancestors.contains(Nodes.nameUsedBy(((ExtendDecl) found.eContainer()).getReceiver())))
                .forEach(found -> names.add(found.getName()));
        return names;
    }

    /** The parts that give the expression its wrong type, such as the arm of an {@code if}; or else the calls. */
    private Optional<List<EocIssue>> inside(Code code, Expr node, boolean withParts, Type actual, Type required) {
        List<EocIssue> issues = new ArrayList<>();
        if (withParts) {
            requirements(node, required).forEach((part, wanted) -> file.table()
                    .type(part)
                    .filter(type -> !file.isSubtype(type, wanted)
                            && !(Prelude.is(type, "Int") && Prelude.is(wanted, "Rational")))
                    .ifPresent(type -> issues.addAll(mismatch(part, type, wanted))));
        }
        if (issues.isEmpty()) {
            issues.addAll(new EffectBlame(file).inObject(code, node, actual, required));
        }
        return Optional.of(issues).filter(found -> !found.isEmpty());
    }

    /** The types that its parts must have, for the expression to have the required one. */
    private Map<Expr, Type> requirements(Expr node, Type required) {
        Map<Expr, Type> parts = new LinkedHashMap<>();
        switch (node.eClass().getClassifierID()) {
            case EocPackage.DO_EXPR -> parts.put(((DoExpr) node).getRest(), required);
            case EocPackage.RETURN_EXPR -> parts.put(((ReturnExpr) node).getValue(), required);
            case EocPackage.IF_EXPR -> {
                parts.put(((IfExpr) node).getThenExpr(), required);
                parts.put(((IfExpr) node).getElseExpr(), required);
            }
            case EocPackage.MATCH_EXPR ->
                ((MatchExpr) node).getArms().forEach(arm -> parts.put(arm.getBody(), required));
            case EocPackage.TUPLE_EXPR ->
                file.prelude().tuple(((TupleExpr) node).getItems().size()).stream()
                        .flatMap(tuple -> Ancestors.instancesOf(tuple, required.parents()).stream())
                        .forEach(tuple -> Streams.forEachPair(
                                ((TupleExpr) node).getItems().stream(), tuple.arguments().stream(), parts::put));
            case EocPackage.TRY_EXPR -> Nodes.armsOf((TryExpr) node).forEach(arm -> parts.put(arm, required));
            case EocPackage.LIST_LITERAL ->
                Ancestors.elementOf(required, file.prelude())
                        .ifPresent(
                                element -> ((ListLiteral) node).getItems().forEach(item -> parts.put(item, element)));
            case EocPackage.FUN_EXPR, EocPackage.OBJECT_EXPR ->
                WrittenMethod.allOf(node).forEach(method -> resultFor(required, method)
                        .ifPresent(result -> parts.put(method.body(), result)));
            case EocPackage.CALL_EXPR,
                    EocPackage.BINARY_EXPR,
                    EocPackage.UNARY_EXPR,
                    EocPackage.INT_LITERAL,
                    EocPackage.DECIMAL_LITERAL,
                    EocPackage.HOLE,
                    EocPackage.STRING_LITERAL -> { // No part has the type of the whole.
            }
            default -> throw Nodes.unknownKind(node);
        }
        return parts;
    }

    private Optional<Type> resultFor(Type required, WrittenMethod method) {
        return file.rules()
                .signatures()
                .method(required, method.name())
                .map(MethodSignature::type)
                .filter(type -> method.result() == null
                        && type.typeParameters().isEmpty()
                        && type.parameters().size() == method.params().size())
                .map(MethodType::result);
    }

    /** Why one type is not below another, where that is not plain. */
    private Reason reason(Type actual, Type required) {
        if (!(required instanceof ObjectType wanted)) {
            return Reason.NONE;
        }
        for (NominalType parent : wanted.parents()) {
            if (!file.isSubtype(actual, parent.asType())) {
                boolean sameName = !Ancestors.instancesOf(parent.declaration(), actual.parents())
                        .isEmpty();
                boolean namesake = Ancestors.of(actual.parents()).stream().anyMatch(type -> type.declaration()
                        .name()
                        .equals(parent.declaration().name()));
                return new Reason(
                        sameName
                                ? "; type arguments must be equal"
                                        + (Iterables.any(parent.declaration().typeParameters(), TypeVariable::isEffect)
                                                ? ", effects too: write the wider one where the value is made, as in"
                                                        + " `do x: "
                                                        + parent + " = …`"
                                                : "")
                                : namesake
                                        ? "; the expected `" + parent.declaration()
                                                + "` is another type of that name, declared at "
                                                + parent.declaration().span()
                                        : uncalled(actual));
            }
        }
        return wanted.methods().entrySet().stream()
                .map(method -> reasonForMethod(
                        actual,
                        method.getKey(),
                        method.getValue().kind(),
                        method.getValue().type()))
                .filter(reason -> !reason.equals(Reason.NONE))
                .findFirst()
                .orElse(Reason.NONE);
    }

    private Reason reasonForMethod(Type actual, String name, Kind kind, MethodType wanted) {
        Optional<MethodSignature> offered = file.rules().signatures().method(actual, name);
        boolean isApply = name.equals(ObjectType.APPLY);
        String its = isApply ? "it" : "its `" + name + "`";
        if (offered.isEmpty()) {
            return new Reason(isApply ? ", which is no function" : ", which has no method `" + name + "`");
        }
        MethodType own = offered.get().type();
        if (offered.get().isMagic()) {
            return new Reason("; its `" + name + "` is magic");
        }
        if (offered.get().kind() == Kind.ABS && kind == Kind.DEF) {
            return new Reason("; the expected type was inferred from "
                    + (isApply ? "a `fun` or a function's name" : "an object") + ", so write the wider type there");
        }
        if (isApply
                && wanted.parameters().size() == 1
                && own.parameters().size() > 1
                && Iterables.any(
                        List.of("Pair", "Triple"),
                        tuple -> Prelude.is(wanted.parameters().get(0), tuple))) {
            return new Reason(
                    "; to take a tuple apart, write `fun((" + String.join(", ", own.parameterNames()) + ")) => …`");
        }
        if (!file.rules().subtyping().haveSameInputs(own, wanted)) {
            return new Reason(
                    own.hasShapeOf(wanted) && !own.hasMarksOf(wanted)
                            ? "; the same type parameters must be marked `data`"
                            : "; the parameter types " + (isApply ? "" : "of `" + name + "` ") + "must be equal");
        }
        Effect excess = file.rules()
                .subtyping()
                .uncovered(
                        own.effect(), wanted.instantiate(own.typeParameters()).effect());
        return excess.isPure()
                ? Reason.NONE
                : new Reason(
                        "; " + its + " may raise " + Wording.code(excess) + ", which is not allowed here",
                        EffectBlame.allowance(wanted));
    }
}
