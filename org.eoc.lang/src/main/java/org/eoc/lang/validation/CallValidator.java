package org.eoc.lang.validation;

import java.util.List;
import java.util.Map;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Nodes;

/** (t-invk): the receiver has the method, and the call has its number of arguments. Operators are calls too. */
public class CallValidator extends AbstractEocValidator {
    /** How to make those of the prelude's objects that hold values. */
    private static final Map<String, String> MAKERS = Map.of(
            "List",
            "[a, b]",
            "Ref",
            "State.new(v)",
            "Map",
            "[(key, value)].toMap()",
            "Set",
            "[a, b].toSet()",
            "Rational",
            "1.0 / 3");

    @Check
    public void checkMethod(Expr node) {
        for (Finding.BadCall bad : found(node, Finding.BadCall.class)) {
            CallSite site = bad.site();
            if (bad.method().isPresent()) {
                if (!Ancestors.isDamaged(bad.receiver())) {
                    reportArity(site, bad.method().get());
                }
            } else if (node instanceof CallExpr call
                    && call.getMethod() == null
                    && !Ancestors.isDamaged(bad.receiver())) {
                report(blame().withGuess(
                                new EocIssue(
                                        Code.UNKNOWN_METHOD,
                                        site.name(),
                                        "this is " + Wording.code(bad.receiver())
                                                + ", which is no function, so it cannot be called"),
                                bad.receiver()));
            } else {
                blame().unknownMethod(site.name(), bad.receiver(), site.method(), site.sugar())
                        .ifPresent(this::report);
            }
        }
        for (Finding.AmbiguousExtension ambiguous : found(node, Finding.AmbiguousExtension.class)) {
            report(new EocIssue(
                    Code.AMBIGUOUS_NAME,
                    ambiguous.site().name(),
                    "`" + ambiguous.site().method() + "` is in extensions of "
                            + Wording.list(ambiguous.receivers(), "and")
                            + ", and none is for a lower type than the others",
                    Mapping.of(
                            ambiguous.methods(),
                            method -> new Diagnostic.Related(
                                    EocResource.of(method).ranges().ofName(method), "one is declared here"))));
        }
        for (Finding.ResultNeeded early : found(node, Finding.ResultNeeded.class)) {
            Expr callee = early.site().node() instanceof CallExpr call
                    ? call.getReceiver()
                    : early.site().node();
            boolean isFunction = Nodes.bareName(callee)
                    .flatMap(Nodes::targetOf)
                    .filter(Nodes::isFunction)
                    .isPresent();
            String method = isFunction ? early.site().label() : early.site().method();
            report(
                    Code.CANNOT_INFER,
                    early.site().name(),
                    "cannot infer the result of `" + method
                            + (!isFunction ? "` for a call inside its own object" : "` for a call inside itself")
                            + "; give it a result type, as in `def " + method
                            + "(…): T`");
        }
    }

    private void reportArity(CallSite site, MethodType type) {
        int given = site.arguments();
        if (type.accepts(site.typeArguments().size(), type.parameters().size())) {
            report(
                    Code.ARITY,
                    site.name(),
                    Wording.code(site.label() + type) + " takes "
                            + Wording.count(type.parameters().size(), "argument") + ", but gets "
                            + (given == 0 ? "none" : given));
        } else {
            report(TypeBlame.typeArity(
                    site.name(),
                    site.label(),
                    type.typeParameters(),
                    site.typeArguments().size()));
        }
    }

    @Check
    public void checkNoConstructor(CallExpr call) {
        for (Finding.NoConstructor unbuilt : found(call, Finding.NoConstructor.class)) {
            String name = unbuilt.type().name();
            List<DataType.Case> cases =
                    unbuilt.type().data().map(DataType::cases).orElse(List.of());
            String instead = MAKERS.containsKey(name) && Prelude.declares(unbuilt.type())
                    ? "write `" + MAKERS.get(name) + "`"
                    : !cases.isEmpty()
                            ? "write one of its cases, such as `" + cases.get(0).name() + "`"
                            : "an object is written `" + name + "`, or `" + name + " { def … }`";
            report(
                    Code.UNKNOWN_METHOD,
                    file().place(call.getReceiver()),
                    "`" + name + "` cannot be called: only a function or a case of a `data` type can; " + instead);
        }
    }
}
