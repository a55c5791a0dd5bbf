package org.eoc.lang.elaboration;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.Nodes;

/** Finds the method of a call. {@link Invocation} does the rest. */
final class Calls {
    /** How to make those of the prelude's objects that hold values. */
    private static final Map<String, String> MAKERS = Map.of(
            "Some",
            "Options.some(v)",
            "Pair",
            "Pairs.of(a, b)",
            "List",
            "[a, b]",
            "Cons",
            "tail.prepend(head)",
            "Ref",
            "State.new(v)");

    private final Elaborator file;

    Calls(Elaborator file) {
        this.file = file;
    }

    Draft written(CallExpr node, Expected expected) {
        if (node.getMethod() == null && reportConstructor(node)) {
            return invalid(node, node.getArgs());
        }
        CallSite site = node.getMethod() == null
                ? new CallSite(
                        node,
                        ObjectType.APPLY,
                        file.span(Objects.requireNonNullElse(node.getReceiver(), node)),
                        List.of(),
                        node.getArgs(),
                        ", so it cannot be called")
                : new CallSite(node, node.getMethod(), file.nameSpan(node), node.getTypeArgs(), node.getArgs(), "");
        Typed receiver = file.expressions()
                .draft(node.getReceiver(), ofReceiver(node.getReceiver(), site.method(), expected))
                .close();
        return on(receiver, site, expected);
    }

    /** In {@code Failure.fail()}, only the expected result can tell the receiver's type argument. */
    private Expected ofReceiver(Expr receiver, String method, Expected expected) {
        Named target = Nodes.bareName(receiver)
                .filter(name -> name.getTypeArgs().isEmpty())
                .flatMap(References::peek)
                .orElse(null);
        if (!(target instanceof TypeDecl node) || node.getTypeParams().isEmpty()) {
            return Expected.NOTHING;
        }
        TypeDeclaration declaration = file.owning(node).typeDeclarations().of(node);
        List<TypeVariable> fresh = Inference.fresh(declaration.typeParameters());
        Type pattern = new NominalType(declaration, fresh).asType();
        Inference inference = new Inference(file, fresh);
        file.rules()
                .signatures()
                .method(pattern, method)
                .ifPresent(found -> inference.guess(found.type().result(), expected));
        return Expected.hint(inference.expectation(pattern).type());
    }

    Draft on(Typed receiver, CallSite site, Expected expected) {
        Type type = receiver.type();
        file.table().putReceiver(site.node(), type);
        List<Type> written = file.annotations().types(site.typeArguments());
        MethodSignature method =
                file.rules().signatures().method(type, site.method()).orElse(null);
        if (file.expressions().resultsLeftOut().getOrDefault(type, Set.of()).contains(site.method())) {
            file.report(
                    Code.CANNOT_INFER,
                    site.name(),
                    "cannot infer the result of `" + site.method()
                            + "` for a call inside its own object; give it a result type, as in `def " + site.method()
                            + "(…): T`");
        } else if (method == null) {
            file.violations().reportUnknownMethod(site.name(), type, site.method(), site.sugar());
        } else if (hasRightArity(site, method, type)) {
            return new Invocation(file, site, receiver, method, written).draft(expected);
        }
        return invalid(site.node(), site.arguments());
    }

    private Draft invalid(Expr call, List<Expr> arguments) {
        arguments.forEach(argument -> file.expressions().check(argument, InvalidType.INSTANCE));
        return Draft.done(Typed.invalid(file.span(call)));
    }

    /**
     * Whether the call is such as {@code Some(1)}. That the type is abstract would be a second error for one mistake.
     */
    private boolean reportConstructor(CallExpr call) {
        Optional<Nominal> name = Nodes.bareName(call.getReceiver());
        if (!(name.flatMap(References::peek).orElse(null) instanceof TypeDecl node)) {
            return false;
        }
        TypeDeclaration declaration = file.owning(node).typeDeclarations().of(node);
        Type type = declaration.selfType().asType();
        if (file.rules().signatures().names(type).contains(ObjectType.APPLY) || Ancestors.isDamaged(type)) {
            return false;
        }
        file.references().resolve(name.get());
        String instead = Optional.ofNullable(MAKERS.get(node.getName()))
                .filter(any -> file.prelude().declares(declaration))
                .map(maker -> "write `" + maker + "`")
                .orElse("an object is written `" + node.getName() + "`, or `" + node.getName() + " { def … }`");
        file.report(
                Code.UNKNOWN_METHOD,
                file.span(call.getReceiver()),
                "`" + node.getName() + "` has no method `apply`, and there are no constructors; " + instead);
        return true;
    }

    private boolean hasRightArity(CallSite site, MethodSignature method, Type receiver) {
        MethodType type = method.type();
        int typeArguments = site.typeArguments().size();
        boolean typesFit =
                typeArguments == 0 || typeArguments == type.typeParameters().size();
        boolean valuesFit = site.arguments().size() == type.parameters().size();
        if (typesFit && valuesFit || Ancestors.isDamaged(receiver)) {
            return typesFit && valuesFit;
        }
        if (typesFit) {
            file.report(
                    Code.ARITY,
                    site.name(),
                    Wording.code(site.method() + type) + " takes "
                            + Wording.count(type.parameters().size(), "argument") + ", but gets "
                            + (site.arguments().isEmpty()
                                    ? "none"
                                    : site.arguments().size()));
        } else {
            file.violations().reportTypeArity(site.name(), site.method(), type.typeParameters(), typeArguments);
        }
        return false;
    }
}
