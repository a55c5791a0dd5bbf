package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.CallSite;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.elaboration.facts.Raised;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.elaboration.facts.Typed;
import org.eoc.lang.elaboration.inference.Draft;
import org.eoc.lang.elaboration.inference.Expected;
import org.eoc.lang.elaboration.inference.Inference;
import org.eoc.lang.elaboration.sugar.CoreBuilder;
import org.eoc.lang.rules.Simplification;
import org.eoc.lang.rules.Violation;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Nodes;

/** Elaborates one call of a known method: (t-invk), with the type arguments inferred where they are left out. */
final class Invocation {
    private final FileContext file;
    private final Expressions expressions;
    private final CallSite site;
    private final Typed receiver;
    private final MethodSignature method;
    private final List<Type> written;
    /** The method's type, over the variables of the inference if there are any. */
    private final MethodType pattern;

    private final Inference inference;
    private final Draft[] arguments;

    Invocation(
            FileContext file,
            Expressions expressions,
            CallSite site,
            Typed receiver,
            MethodSignature method,
            List<Type> written) {
        this.file = file;
        this.expressions = expressions;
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
            if (Nodes.hasMethods(site.arguments().get(i))) {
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

    private void elaborate(int index) {
        Type parameter = pattern.parameters().get(index);
        arguments[index] = expressions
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
        Place whole = file.place(site.node());
        List<Type> typeArguments = written.isEmpty() ? inference.solve(site.name(), site.method()) : written;
        MethodType type = pattern.instantiate(typeArguments);
        if (!fits(type, typeArguments)) {
            boolean resultStands = pattern.typeParameters().isEmpty();
            return Typed.invalid(whole).withType(resultStands ? type.result() : InvalidType.INSTANCE);
        }
        // In a chain that runs over several lines, the call's own line is the one to show.
        Span name = site.name().span();
        Place place = name.line() == whole.span().line() ? whole : whole.marking(name.through(whole.span()));
        Simplification simplification = file.rules().simplification();
        CallEffect own = new CallEffect(receiver.type(), site.method(), typeArguments);
        TypeTable.Typing simplified = file.simplifying(place, () -> {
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
        List<Typed> operands = Lists.newArrayList(receiver);
        Arrays.asList(arguments).forEach(argument -> operands.add(argument.close()));
        Raised raised = Raised.at(simplified.effect(), place);
        return new CoreBuilder(file)
                .call(operands, site.method(), typeArguments, simplified.type(), raised, place.span(), whole);
    }

    /** Checks the side conditions, and notes the first that fails. Written type arguments come first. */
    private boolean fits(MethodType type, List<Type> typeArguments) {
        if (!written.isEmpty() && !areInBounds(written)) {
            return false;
        }
        for (int i = 0; i < arguments.length; i++) {
            if (!file.conforms(
                    site.arguments().get(i),
                    arguments[i].close().type(),
                    type.parameters().get(i))) {
                return false;
            }
        }
        return (!written.isEmpty() || areInBounds(typeArguments)) && !typeArguments.contains(InvalidType.INSTANCE);
    }

    private boolean areInBounds(List<Type> typeArguments) {
        Optional<Violation.OutOfBound> violation =
                file.rules().wellFormedness().bounds(method.type().typeParameters(), typeArguments);
        violation.ifPresent(out -> {
            int source = written.isEmpty()
                    ? pattern.parameters().indexOf(pattern.typeParameters().get(out.index()))
                    : -1;
            if (source >= 0 && site.arguments().get(source) != null) {
                file.note(site.arguments().get(source), new Finding.ArgumentOutOfBound(out));
            } else {
                Place place = written.isEmpty()
                        ? site.name()
                        : file.place(site.typeArguments().get(out.index()));
                file.note(site.node(), new Finding.OutOfBound(place, out));
            }
        });
        return violation.isEmpty();
    }
}
