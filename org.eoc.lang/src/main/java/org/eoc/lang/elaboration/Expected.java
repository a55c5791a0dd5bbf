package org.eoc.lang.elaboration;

import java.util.Optional;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;

/**
 * The type that the context hopes for, perhaps with holes. It guides inference and is never checked by itself.
 *
 * @param firm whether an expression of an unrelated type is sure to be an error
 */
record Expected(Type type, boolean firm) {
    /** Stands for a part that is not known yet. */
    static final TypeVariable HOLE = new TypeVariable("?", () -> ObjectType.OBJECT);

    static final Expected NOTHING = new Expected(HOLE, false);

    static Expected required(Type type) {
        return new Expected(type, true);
    }

    static Expected hint(Type type) {
        return new Expected(type, false);
    }

    static boolean isKnown(Type type) {
        return !type.freeVariables().contains(HOLE);
    }

    /** The type, if it has no holes and says more than {@code Object}. */
    Optional<Type> informative() {
        return isKnown(type) && !ObjectType.OBJECT.equals(type) ? Optional.of(type) : Optional.empty();
    }

    Expected part(Type part) {
        return new Expected(part, firm);
    }
}
