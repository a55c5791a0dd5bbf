package org.eoc.lang.core;

import java.util.List;
import org.eoc.lang.source.Span;

/** {@code v.m[T…](v…)}. */
public record Call(
        Value receiver, String method, List<Type> typeArguments, List<Value> arguments, Span span, Footprint footprint)
        implements Computation {
    public Call(Value receiver, String method, List<Type> typeArguments, List<Value> arguments, Span span) {
        this(
                receiver,
                method,
                typeArguments,
                arguments,
                span,
                Footprint.closed(method.hashCode())
                        .and(receiver.footprint())
                        .andTerms(arguments)
                        .andTypes(typeArguments));
    }

    @Override
    public Computation substitute(Substitution substitution) {
        if (!substitution.touches(footprint)) {
            return this;
        }
        return new Call(
                receiver.substitute(substitution),
                method,
                substitution.types().apply(typeArguments),
                Mapping.of(arguments, argument -> argument.substitute(substitution)),
                span);
    }
}
