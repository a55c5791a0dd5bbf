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

    /** Of values that have no parts in common. Cells have no order, so two different ones give 1. */
    public static long order(Object first, Object second) {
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
        return first instanceof Cell one && second instanceof Cell other && !one.isSameAs(other) ? 1 : 0;
    }

    public static String name(Object part) {
        return part instanceof String text ? text : "";
    }
}
