package org.eoc.lang.elaboration.expressions;

import com.google.common.collect.Iterables;
import java.util.List;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.Type;
import org.eoc.lang.elaboration.facts.Typed;

/** What a call runs. */
sealed interface Callee {
    /** As the source sees it. */
    MethodSignature signature();

    /** The type that the source calls it on. */
    Type receiver();

    /**
     * A method of the core.
     *
     * @param leading the receiver, then any argument that the source does not write as one
     * @param leadingTypes likewise the type arguments
     */
    record OfObject(MethodSignature signature, String method, List<Typed> leading, List<Type> leadingTypes)
            implements Callee {
        @Override
        public Type receiver() {
            return Iterables.getLast(leading).type();
        }
    }

    /** A case, which makes an object. */
    record OfCase(DataType.Case made) implements Callee {
        @Override
        public MethodSignature signature() {
            return new MethodSignature(Kind.DEF, made.constructor());
        }

        @Override
        public Type receiver() {
            return made.declaration().selfType().asType();
        }
    }
}
