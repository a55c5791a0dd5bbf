package org.eoc.benchmarks;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.BooleanSupplier;

/** The time that a step took, and how much of that went to the garbage collector. */
record Sample(double millis, double collecting) {
    /** The work says whether its answer was right. */
    static Sample of(BooleanSupplier work) {
        long collected = collectorMillis();
        long start = System.nanoTime();
        if (!work.getAsBoolean()) {
            throw new IllegalStateException("a measured step gave the wrong answer");
        }
        return new Sample((System.nanoTime() - start) / 1e6, collectorMillis() - collected);
    }

    private static long collectorMillis() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
    }
}
