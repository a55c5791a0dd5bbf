package org.eoc.lang.core;

import java.util.function.UnaryOperator;
import org.eoc.lang.source.Limits;

/** Cuts a type down to a size that can be read. A few lines of source can make one of a billion parts. */
public final class Abridgement {
    /** Stands for what is left out. */
    public static final TypeVariable ELLIPSIS = new TypeVariable("…", () -> ObjectType.OBJECT);

    private static final int READABLE_SIZE = 300;
    private static final int READABLE_HEIGHT = 64;
    private static final int KEPT = 40;

    private Abridgement() {}

    /** For a message, a hover or a derivation: the type itself if it is small, and else its top few levels. */
    public static Type readable(Type type) {
        return type.size() <= READABLE_SIZE && type.height() <= READABLE_HEIGHT ? type : cut(type, KEPT);
    }

    /** The same, but whole up to the documented limit. */
    static Type printable(Type type) {
        return type.size() <= Limits.TYPE_PARTS ? type : cut(type, KEPT);
    }

    private static Type cut(Type type, int budget) {
        if (type.size() <= Math.max(1, budget) || !(type instanceof ObjectType object)) {
            return type;
        }
        int parts = object.parents().stream()
                        .mapToInt(parent -> parent.arguments().size())
                        .sum()
                + object.methods().values().stream()
                        .mapToInt(method -> method.type().parameters().size()
                                + 1
                                + method.type().effect().calls().size())
                        .sum();
        if (budget <= 1) {
            return ELLIPSIS;
        }
        UnaryOperator<Type> part = inner -> cut(inner, (budget - 1) / parts);
        return object.map(
                parent -> new NominalType(parent.declaration(), Mapping.of(parent.arguments(), part)),
                method -> method.with(
                        Mapping.of(method.parameters(), part),
                        part.apply(method.result()),
                        method.effect()
                                .flatMap(call -> Effect.of(new CallEffect(
                                        part.apply(call.receiver()),
                                        call.method(),
                                        Mapping.of(call.typeArguments(), part))))));
    }
}
