package org.eoc.lang.fast.runtime;

import org.eoc.lang.reduction.Arithmetic;
import org.eoc.lang.reduction.Structure;

/** The primitives of comparing and printing by structure. A kind is the ordinal of a {@link Structure}. */
public final class Structures {
    private Structures() {}

    /** The kind that both values have, or else that of {@link Structure#OTHER}. */
    public static long sharedKind(Registers cpu, Object first, Object second) {
        if (first instanceof Instance one && second instanceof Instance other) {
            Structure kind = one.layout().structure(cpu.types());
            return (kind == other.layout().structure(cpu.types()) ? kind : Structure.OTHER).ordinal();
        }
        return Structure.OTHER.ordinal();
    }

    public static long writtenKind(Registers cpu, Object value) {
        return (value instanceof Instance instance
                        ? instance.layout().writtenAs(instance, cpu.types())
                        : Structure.OTHER)
                .ordinal();
    }

    /** Of values that have no parts in common. Those of different sorts go by their sorts. */
    public static long order(Registers cpu, Object first, Object second) {
        if (first instanceof SmallInt one && second instanceof SmallInt other) {
            return Long.compare(one.value(), other.value());
        }
        if (first instanceof String one && second instanceof String other) {
            return Arithmetic.compare(one, other);
        }
        if (Ints.isInt(first) && Ints.isInt(second)) {
            return Ints.whole(Ints.small(first), Ints.big(first))
                    .compareTo(Ints.whole(Ints.small(second), Ints.big(second)));
        }
        if (first instanceof Cell one && second instanceof Cell other) {
            // A cell that only one branch reaches has no address, and is only asked whether it is another.
            return one.isSameAs(other) ? 0 : one.address() < other.address() ? -1 : 1;
        }
        int bySort = Integer.compare(sortOf(cpu, first), sortOf(cpu, second));
        return bySort != 0 ? bySort : cpu.arbitraryOrder().compare(first, second);
    }

    private static int sortOf(Registers cpu, Object value) {
        return value instanceof Instance instance
                ? instance.layout().structure(cpu.types()).ordinal()
                : Ints.isInt(value) ? -1 : value instanceof String ? -2 : -3;
    }

    public static String name(Object part) {
        return part instanceof String text ? text : "";
    }
}
