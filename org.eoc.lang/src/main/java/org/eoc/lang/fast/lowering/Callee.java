package org.eoc.lang.fast.lowering;

import java.util.Objects;
import java.util.Optional;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.fast.ir.Shape;

/** What method look-up finds for a shape: one of its own methods, or an inherited one. */
sealed interface Callee {
    MethodType type();

    /** Empty for a primitive. */
    Optional<MethodDefinition> definition();

    /** A method of the literal itself. It sees what the shape captures. */
    record Own(Shape shape, String name) implements Callee {
        @Override
        public MethodType type() {
            return definition().orElseThrow().type();
        }

        @Override
        public Optional<MethodDefinition> definition() {
            return shape.method(name);
        }

        // Written out, since a record's own two are slow to link at start-up.
        @Override
        public boolean equals(Object other) {
            return other instanceof Own that && shape.equals(that.shape) && name.equals(that.name);
        }

        @Override
        public int hashCode() {
            return Objects.hash(shape, name);
        }
    }

    /** A method of a nominal type. It sees that type's parameters. */
    record Declared(MethodDeclaration method) implements Callee {
        @Override
        public MethodType type() {
            return method.type();
        }

        @Override
        public Optional<MethodDefinition> definition() {
            return method.definition();
        }

        // Written out, since a record's own two are slow to link at start-up.
        @Override
        public boolean equals(Object other) {
            return other instanceof Declared that && method.equals(that.method);
        }

        @Override
        public int hashCode() {
            return method.hashCode();
        }
    }
}
