package org.eoc.lang.source;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** Lets an editor abandon parsing and checking. What was being loaded is then unfit for use, and must be dropped. */
public final class Cancellation {
    private static final ThreadLocal<BooleanSupplier> REQUESTED = ThreadLocal.withInitial(() -> () -> false);

    private Cancellation() {}

    /** Runs the work on a deep stack. It throws {@link CancellationException} soon after cancellation is requested. */
    public static <T> T when(BooleanSupplier requested, Supplier<T> work) {
        return DeepStack.call(() -> {
            BooleanSupplier outer = REQUESTED.get();
            REQUESTED.set(requested);
            try {
                return work.get();
            } finally {
                REQUESTED.set(outer);
            }
        });
    }

    /** For work whose result is shared, and so cannot be dropped. */
    public static <T> T never(Supplier<T> work) {
        return when(() -> false, work);
    }

    public static void check() {
        if (REQUESTED.get().getAsBoolean()) {
            throw new CancellationException();
        }
    }
}
