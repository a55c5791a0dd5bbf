package org.eoc.lang.elaboration.expressions;

import java.util.List;
import java.util.Objects;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.declarations.Annotations;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Inference;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.syntax.Nodes;

/** Finds the method of a call. {@link Invocation} does the rest. */
record Calls(FileContext file, Annotations annotations, Locals locals, Expressions expressions) {

    Draft written(CallExpr node, Expected expected) {
        if (node.getMethod() == null && isConstructor(node)) {
            file.note(node, Finding.Gap.CONSTRUCTOR);
            return invalid(node, node.getArgs());
        }
        CallSite site = node.getMethod() == null
                ? new CallSite(
                        node,
                        ObjectType.APPLY,
                        file.place(Objects.requireNonNullElse(node.getReceiver(), node)),
                        List.of(),
                        node.getArgs(),
                        ", so it cannot be called")
                : new CallSite(node, node.getMethod(), file.namePlace(node), node.getTypeArgs(), node.getArgs(), "");
        Typed receiver = expressions
                .draft(node.getReceiver(), ofReceiver(node.getReceiver(), site.method(), expected))
                .close();
        return on(receiver, site, expected);
    }

    /** In {@code Failure.fail()}, only the expected result can tell the receiver's type argument. */
    private Expected ofReceiver(Expr receiver, String method, Expected expected) {
        Named target = Nodes.bareName(receiver)
                .filter(name -> name.getTypeArgs().isEmpty())
                .flatMap(Nodes::targetOf)
                .orElse(null);
        if (!(target instanceof TypeDecl node) || node.getTypeParams().isEmpty()) {
            return Expected.NOTHING;
        }
        TypeDeclaration declaration = annotations.declaration(node);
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
        List<Type> written = annotations.types(site.typeArguments());
        MethodSignature method =
                file.rules().signatures().method(type, site.method()).orElse(null);
        if (locals.isLeftOut(type, site.method())) {
            file.note(site.node(), new Finding.ResultNeeded(site));
        } else if (method == null
                || !method.type().accepts(written.size(), site.arguments().size())) {
            file.note(site.node(), new Finding.BadCall(site, type));
        } else {
            return new Invocation(file, expressions, site, receiver, method, written).draft(expected);
        }
        return invalid(site.node(), site.arguments());
    }

    private Draft invalid(Expr call, List<Expr> arguments) {
        arguments.forEach(argument -> expressions.check(argument, InvalidType.INSTANCE));
        return Draft.done(Typed.invalid(file.place(call)));
    }

    /** Whether the call is such as {@code Some(1)}. That the type is abstract would be a second error for it. */
    private boolean isConstructor(CallExpr call) {
        if (!(Nodes.bareName(call.getReceiver()).flatMap(Nodes::targetOf).orElse(null) instanceof TypeDecl node)) {
            return false;
        }
        Type type = annotations.declaration(node).selfType().asType();
        return !file.rules().signatures().names(type).contains(ObjectType.APPLY) && !Ancestors.isDamaged(type);
    }
}
