package org.eoc.lang.elaboration.inference;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;

/**
 * The type that the context hopes for, perhaps with holes. It guides inference and is never checked by itself.
 *
 * @param firm whether an expression of an unrelated type is sure to be an error
 */
public record Expected(Type type, boolean firm) {
    /** Stands for a part that is not known yet. */
    public static final TypeVariable HOLE = new TypeVariable("?", () -> ObjectType.OBJECT);

    public static final Expected NOTHING = new Expected(HOLE, false);

    public static Expected required(Type type) {
        return new Expected(type, true);
    }

    public static Expected hint(Type type) {
        return new Expected(type, false);
    }

    public static boolean isKnown(Type type) {
        return !type.freeVariables().contains(HOLE);
    }

    /** The type, if it has no holes and says more than {@code Object}. */
    public Optional<Type> informative() {
        return isKnown(type) && !ObjectType.OBJECT.equals(type) ? Optional.of(type) : Optional.empty();
    }

    /** The type with another in the place of each hole. An effect that has a hole becomes {@code pure}. */
    public static Type filled(Type type, Supplier<Type> filler) {
        if (isKnown(type) || !(type instanceof ObjectType object)) {
            return type == HOLE ? filler.get() : type;
        }
        return object.map(
                parent -> new NominalType(
                        parent.declaration(), Mapping.of(parent.arguments(), part -> filled(part, filler))),
                method -> method.with(
                        Mapping.of(method.parameters(), part -> filled(part, filler)),
                        filled(method.result(), filler),
                        method.effect().flatMap(call -> call.mentions(Set.of(HOLE)) ? Effect.PURE : Effect.of(call))));
    }

    public Expected part(Type part) {
        return new Expected(part, firm);
    }
}
