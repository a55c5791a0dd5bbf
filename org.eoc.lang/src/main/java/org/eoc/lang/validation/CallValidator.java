package org.eoc.lang.validation;

import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;

/** (t-invk): the receiver has the method, and the call has its number of arguments. Operators are calls too. */
public class CallValidator extends AbstractEocValidator {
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

    @Check
    public void checkMethod(Expr node) {
        for (Finding.BadCall bad : found(node, Finding.BadCall.class)) {
            CallSite site = bad.site();
            Optional<MethodSignature> method = rules().signatures().method(bad.receiver(), site.method());
            if (method.isEmpty()) {
                blame().unknownMethod(site.name(), bad.receiver(), site.method(), site.sugar())
                        .ifPresent(this::report);
            } else if (!Ancestors.isDamaged(bad.receiver())) {
                reportArity(site, method.get().type());
            }
        }
        for (Finding.ResultNeeded early : found(node, Finding.ResultNeeded.class)) {
            String method = early.site().method();
            report(
                    Code.CANNOT_INFER,
                    early.site().name(),
                    "cannot infer the result of `" + method
                            + "` for a call inside its own object; give it a result type, as in `def " + method
                            + "(…): T`");
        }
    }

    private void reportArity(CallSite site, MethodType type) {
        int given = site.arguments().size();
        if (type.accepts(site.typeArguments().size(), type.parameters().size())) {
            report(
                    Code.ARITY,
                    site.name(),
                    Wording.code(site.method() + type) + " takes "
                            + Wording.count(type.parameters().size(), "argument") + ", but gets "
                            + (given == 0 ? "none" : given));
        } else {
            report(TypeBlame.typeArity(
                    site.name(),
                    site.method(),
                    type.typeParameters(),
                    site.typeArguments().size()));
        }
    }

    @Check
    public void checkNoConstructor(CallExpr call) {
        if (file().found(call, Finding.Gap.CONSTRUCTOR)) {
            Named type = Nodes.bareName(call.getReceiver()).orElseThrow().getTarget();
            String name = Nodes.nameOf(type);
            String instead = MAKERS.containsKey(name) && PreludeSource.isPrelude(EocResource.of(type))
                    ? "write `" + MAKERS.get(name) + "`"
                    : "an object is written `" + name + "`, or `" + name + " { def … }`";
            report(
                    Code.UNKNOWN_METHOD,
                    file().place(call.getReceiver()),
                    "`" + name + "` has no method `apply`, and there are no constructors; " + instead);
        }
    }
}
