package org.eoc.lang.elaboration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.eoc.FunExpr;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.rules.Simplification;
import org.eoc.lang.rules.Violation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;

/** Elaborates one call of a known method: (t-invk), with the type arguments inferred where they are left out. */
final class Invocation {
    private final Elaborator file;
    private final CallSite site;
    private final Typed receiver;
    private final MethodSignature method;
    private final List<Type> written;
    /** The method's type, over the variables of the inference if there are any. */
    private final MethodType pattern;

    private final Inference inference;
    private final Draft[] arguments;

    Invocation(Elaborator file, CallSite site, Typed receiver, MethodSignature method, List<Type> written) {
        this.file = file;
        this.site = site;
        this.receiver = receiver;
        this.method = method;
        this.written = written;
        // Fresh variables, since in a recursive call the method's own are in scope too.
        boolean infers = written.isEmpty() && !method.type().typeParameters().isEmpty();
        this.pattern = infers
                ? method.type().renamed(TypeSubstitution.EMPTY)
                : method.type().instantiate(written);
        this.inference = new Inference(file, pattern.typeParameters());
        this.arguments = new Draft[site.arguments().size()];
    }

    Draft draft(Expected expected) {
        inference.guess(pattern.result(), expected);
        if (pattern.result() instanceof TypeVariable result
                && pattern.effect().calls().stream().anyMatch(call -> call.receiver() == result)) {
            inference.preferExact(result);
        }
        List<Integer> objects = new ArrayList<>();
        for (int i = 0; i < arguments.length; i++) {
            if (hasMethods(site.arguments().get(i))) {
                objects.add(i);
            } else {
                elaborate(i);
            }
        }
        for (int i : objects) {
            closeArguments();
            elaborate(i);
        }
        return Draft.of(inference.leavesOpen(pattern.result()), late -> {
            inference.guess(pattern.result(), late);
            closeArguments();
            return finish();
        });
    }

    private static boolean hasMethods(Expr argument) {
        return argument instanceof FunExpr
                || argument instanceof ObjectExpr object && !object.getMethods().isEmpty();
    }

    private void elaborate(int index) {
        Type parameter = pattern.parameters().get(index);
        arguments[index] = file.expressions()
                .draft(site.arguments().get(index), inference.expectation(parameter))
                .map(argument -> {
                    inference.below(argument.type(), parameter);
                    return argument;
                });
    }

    private void closeArguments() {
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] != null && arguments[i].isOpen()) {
                arguments[i].close(inference.expectation(pattern.parameters().get(i)));
            }
        }
    }

    private Typed finish() {
        Span span = file.span(site.node());
        List<Type> typeArguments = written.isEmpty() ? inference.solve(site.name(), site.method()) : written;
        MethodType type = pattern.instantiate(typeArguments);
        if (!fits(type, typeArguments)) {
            boolean resultStands = pattern.typeParameters().isEmpty();
            return Typed.invalid(span).withType(resultStands ? type.result() : InvalidType.INSTANCE);
        }
        // In a chain that runs over several lines, the call's own line is the one to show.
        Span place = site.name().line() == span.line() ? span : site.name().through(span);
        Simplification simplification = file.rules().simplification();
        CallEffect own = new CallEffect(receiver.type(), site.method(), typeArguments);
        TypeTable.Typing simplified = file.cyclicEffects()
                .guard(site.node(), place, () -> {
                    // A parameter whose effect never simplifies is an error of this call.
                    simplification.within(type.parameters());
                    return new TypeTable.Typing(simplification.within(type.result()), simplification.of(own));
                })
                .orElseGet(() -> new TypeTable.Typing(InvalidType.INSTANCE, Effect.INVALID));
        file.table()
                .putInvocation(
                        site.node(),
                        new TypeTable.Invocation(
                                receiver.type(), site.method(), method, typeArguments, simplified.effect()));
        if (!simplified.effect().isPure()) {
            file.culprits().noteCall(place, own);
        }
        Operands operands = new Operands();
        Value target = operands.add(receiver);
        List<Value> values = Mapping.of(Arrays.asList(arguments), argument -> operands.add(argument.close()));
        Call call = new Call(target, site.method(), typeArguments, values, place);
        return operands.around(call, simplified.type(), Raised.at(simplified.effect(), place), span);
    }

    /** Checks the side conditions, and reports the first that fails. */
    private boolean fits(MethodType type, List<Type> typeArguments) {
        List<TypeVariable> parameters = method.type().typeParameters();
        if (!written.isEmpty()
                && !file.violations().checkBounds(site.node(), site.typeArguments(), parameters, written)) {
            return false;
        }
        for (int i = 0; i < arguments.length; i++) {
            Type actual = arguments[i].close().type();
            if (!file.mismatches()
                    .check(site.arguments().get(i), actual, type.parameters().get(i))) {
                return false;
            }
        }
        if (written.isEmpty()
                && file.rules()
                                .wellFormedness()
                                .typeArguments("", parameters, typeArguments)
                                .orElse(null)
                        instanceof Violation.OutOfBound out) {
            int source = pattern.parameters().indexOf(pattern.typeParameters().get(out.index()));
            Expr argument = source < 0 ? null : site.arguments().get(source);
            boolean blamed = hasMethods(argument) && file.mismatches().blameParts(argument, out.bound())
                    || argument != null
                            && file.effectErrors()
                                    .blameCalls(Code.BOUND_VIOLATED, argument, out.argument(), out.bound());
            if (!blamed) {
                file.violations().reportBound(argument == null ? site.name() : file.span(argument), out);
            }
            return false;
        }
        return !typeArguments.contains(InvalidType.INSTANCE);
    }
}
