package org.eoc.lang.core;

import java.util.Collection;
import java.util.List;
import java.util.Objects;

/** {@code T.m[T…]}. Once simplified it is magic, or its receiver is a type variable. */
public record CallEffect(Type receiver, String method, List<Type> typeArguments) {
    /** Stands for a call-effect that had an error. It is below and above every effect. */
    public static final CallEffect INVALID = new CallEffect(InvalidType.INSTANCE, "?", List.of());

    public CallEffect {
        typeArguments = List.copyOf(typeArguments);
    }

    public boolean isInvalid() {
        return receiver == InvalidType.INSTANCE;
    }

    public CallEffect withReceiver(Type newReceiver) {
        return new CallEffect(newReceiver, method, typeArguments);
    }

    public CallEffect substitute(TypeSubstitution substitution) {
        return new CallEffect(receiver.substitute(substitution), method, substitution.apply(typeArguments));
    }

    public boolean mentions(Collection<TypeVariable> variables) {
        return receiver.mentions(variables) || typeArguments.stream().anyMatch(type -> type.mentions(variables));
    }

    public int height() {
        return new Extent().add(receiver).addAll(typeArguments).height();
    }

    @Override
    public String toString() {
        return TypePrinter.print(Effect.of(this));
    }

    // Written out, since a record's own two are slow to link at start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof CallEffect that
                && receiver.equals(that.receiver)
                && method.equals(that.method)
                && typeArguments.equals(that.typeArguments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(receiver, method, typeArguments);
    }
}
