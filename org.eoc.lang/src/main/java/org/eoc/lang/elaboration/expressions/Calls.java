package org.eoc.lang.elaboration.expressions;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.ListLiteral;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.SyntaxFaults;

/** Finds what a call runs: a method, an extension, a function or a case. {@link Invocation} does the rest. */
record Calls(FileContext file, Annotations annotations, Locals locals, Retries retries, Expressions expressions) {
    Draft written(CallExpr node, Expected expected) {
        List<Operand> arguments = Mapping.of(node.getArgs(), this::operand);
        Nominal name = Nodes.bareName(node.getReceiver()).orElse(null);
        Named target = Nodes.targetOf(name).orElse(null);
        boolean applies = node.getMethod() == null;
        Place place = applies ? file.place(Objects.requireNonNullElse(node.getReceiver(), node)) : file.namePlace(node);
        if (Nodes.isFunction(target) && (applies || node.getMethod().equals(ObjectType.APPLY))
                || applies && isConstructed(target)) {
            CallSite site = new CallSite(
                    node,
                    ObjectType.APPLY,
                    Nodes.nameOf(target),
                    place,
                    applies ? name.getTypeArgs() : node.getTypeArgs(),
                    arguments.size(),
                    "");
            return named(site, target, arguments, expected);
        }
        CallSite site = applies
                ? new CallSite(
                        node,
                        ObjectType.APPLY,
                        name == null ? "" : Objects.requireNonNullElse(Nodes.nameUsedBy(name), ""),
                        place,
                        List.of(),
                        arguments.size(),
                        "")
                : new CallSite(
                        node, node.getMethod(), node.getMethod(), place, node.getTypeArgs(), arguments.size(), "");
        Function<Typed, Draft> rest = receiver -> on(receiver, site, arguments, expected);
        if (target instanceof TypeDecl type
                && name.getTypeArgs().isEmpty()
                && !type.getTypeParams().isEmpty()
                && annotations.caseOf(type).isEmpty()) {
            Expected bare = new BareReceivers(file, annotations, retries)
                    .expected(annotations.declaration(type), site, arguments, expected, rest);
            return rest.apply(expressions.draft(node.getReceiver(), bare).close());
        }
        Expected ofReceiver = annotations
                .caseOf(target)
                .filter(made -> name.getTypeArgs().isEmpty())
                .map(made -> BareReceivers.byResult(file, made.declaration(), site.method(), expected))
                .map(Expected::hint)
                .orElseGet(() -> node.getReceiver() instanceof ListLiteral
                                && arguments.isEmpty()
                                && expected.informative().isPresent()
                        ? new Extensions(file, annotations).ofList(site.method(), expected)
                        : Expected.NOTHING);
        return rest.apply(
                retries.awaiting(expressions.draft(node.getReceiver(), ofReceiver), node, arguments, expected, rest));
    }

    Operand operand(Expr node) {
        return new Operand(
                node, Nodes.hasMethods(node) || isFunctionName(node), expected -> expressions.draft(node, expected));
    }

    /** Whether the expression names a function, or a case with fields, and does not call it. */
    boolean isFunctionName(Expr node) {
        Named target = Nodes.bareName(node).flatMap(Nodes::targetOf).orElse(null);
        return Nodes.isFunction(target)
                || annotations
                        .caseOf(target)
                        .filter(made -> !made.fields().isEmpty())
                        .isPresent();
    }

    /** Whether a call of the name is meant to make an object. That the type is abstract would be a second error. */
    private boolean isConstructed(Named target) {
        if (!(target instanceof TypeDecl || target instanceof CaseDecl)) {
            return false;
        }
        Optional<DataType.Case> made = annotations.caseOf(target);
        Type type = made.map(DataType.Case::declaration)
                .orElseGet(() -> annotations.declaration((TypeDecl) target))
                .selfType()
                .asType();
        return made.filter(found -> !found.fields().isEmpty()).isPresent()
                || file.rules().signatures().method(type, ObjectType.APPLY).isEmpty() && !Ancestors.isDamaged(type);
    }

    /** A call of a function or a case by its name. */
    Draft named(CallSite site, Named target, List<Operand> arguments, Expected expected) {
        Optional<Callee> callee = calleeOf(target, site);
        if (callee.isEmpty()) {
            return invalid(site, arguments);
        }
        if (callee.get() instanceof Callee.OfCase constructor) {
            int fields = constructor.made().fields().size();
            if (fields != arguments.size() || fields == 0 && site.node() instanceof CallExpr) {
                file.note(site.node(), new Finding.FieldCount(constructor.made(), arguments.size()));
                return invalid(site, arguments);
            }
        }
        return invoke(site, callee.get(), arguments, expected);
    }

    /** Empty after an error, which has been noted. */
    Optional<Callee> calleeOf(Named target, CallSite site) {
        if (Nodes.isFunction(target)) {
            if (target instanceof FunctionDecl function && !SyntaxFaults.spoilsHeader(function)) {
                MethodDeclaration apply = annotations.function(function);
                return Optional.of(new Callee.OfObject(
                        apply.signature(), ObjectType.APPLY, List.of(objectOf(apply, site.name())), List.of()));
            }
            Typed local = locals.use(target, site.name());
            if (locals.isLeftOut(local.type(), ObjectType.APPLY)) {
                file.note(site.node(), new Finding.ResultNeeded(site));
            }
            return file.rules()
                    .signatures()
                    .method(local.type(), ObjectType.APPLY)
                    .map(apply -> new Callee.OfObject(apply, ObjectType.APPLY, List.of(local), List.of()));
        }
        Optional<DataType.Case> made = annotations.caseOf(target);
        if (made.isEmpty()) {
            file.note(site.node(), new Finding.NoConstructor(annotations.declaration((TypeDecl) target)));
        }
        file.dialect().noteAddition();
        return made.filter(found -> !SyntaxFaults.spoil(target instanceof CaseDecl ? target.eContainer() : target))
                .map(Callee.OfCase::new);
    }

    static Typed objectOf(MethodDeclaration apply, Place place) {
        NominalType type = apply.owner().selfType();
        return Typed.of(new ObjectValue(List.of(type), List.of()), type.asType(), place);
    }

    /** Whether the type has the method, or an extension gives it one. */
    boolean answers(Type receiver, String method) {
        return file.rules().signatures().method(receiver, method).isPresent()
                || !new Extensions(file, annotations).fitting(receiver, method).isEmpty();
    }

    Draft on(Typed written, CallSite site, List<Operand> arguments, Expected expected) {
        Typed receiver = retries.learnt(written);
        Type type = receiver.type();
        file.table().putReceiver(site.node(), type);
        Optional<MethodSignature> method = file.rules().signatures().method(type, site.method());
        if (locals.isLeftOut(type, site.method())) {
            file.note(site.node(), new Finding.ResultNeeded(site));
            return invalid(site, arguments);
        }
        Optional<Callee> callee = method.isPresent()
                ? Optional.of(new Callee.OfObject(method.get(), site.method(), List.of(receiver), List.of()))
                : new Extensions(file, annotations).calleeFor(receiver, site);
        return callee.map(found -> invoke(site, found, arguments, expected)).orElseGet(() -> invalid(site, arguments));
    }

    Draft invoke(CallSite site, Callee callee, List<Operand> arguments, Expected expected) {
        MethodType type = callee.signature().type();
        if (!type.accepts(site.typeArguments().size(), arguments.size())) {
            file.note(site.node(), new Finding.BadCall(site, callee.receiver(), Optional.of(type)));
            return invalid(site, arguments);
        }
        Annotations.Partial<List<Type>> written =
                annotations.partial(() -> annotations.arguments(site.typeArguments(), type.typeParameters()));
        return new Invocation(file, retries, site, callee, written, arguments).draft(expected);
    }

    Draft invalid(CallSite site, List<Operand> arguments) {
        site.typeArguments().stream()
                .filter(written -> !Nodes.isWildcard(written))
                .forEach(annotations::type);
        arguments.forEach(argument ->
                argument.draft().apply(Expected.required(InvalidType.INSTANCE)).close());
        return Draft.done(Typed.invalid(file.place(site.node())));
    }
}
