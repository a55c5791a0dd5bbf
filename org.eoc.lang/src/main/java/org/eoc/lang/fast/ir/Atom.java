package org.eoc.lang.fast.ir;

import java.util.List;

/** An operand. Atoms are compared by identity, but for small integers. */
public sealed interface Atom {
    default Repr repr() {
        return Repr.REF;
    }

    /** A variable of one function, assigned once. */
    final class Local implements Atom {
        private final Repr repr;

        public Local(Repr repr) {
            this.repr = repr;
        }

        @Override
        public Repr repr() {
            return repr;
        }
    }

    /** An {@code Int} that fits a long. */
    record Number(long value) implements Atom {
        @Override
        public Repr repr() {
            return Repr.INT;
        }

        // Written out, since a record's own two are slow to link at start-up.
        @Override
        public boolean equals(Object other) {
            return other instanceof Number that && value == that.value;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(value);
        }
    }

    /** Something that exists before the run: a string, a big integer, a type, or a datum for a primitive. */
    final class Datum implements Atom {
        private final Object value;

        public Datum(Object value) {
            this.value = value;
        }

        public Object value() {
            return value;
        }
    }

    /** An object that captures only constants. It is built once. */
    final class ClosedObject implements Atom {
        private final Shape shape;
        private final List<Atom> parts;

        public ClosedObject(Shape shape, List<Atom> parts) {
            this.shape = shape;
            this.parts = parts;
        }

        public Shape shape() {
            return shape;
        }

        public List<Atom> parts() {
            return parts;
        }
    }
}
