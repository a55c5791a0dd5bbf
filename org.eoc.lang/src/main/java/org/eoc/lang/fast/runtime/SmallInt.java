package org.eoc.lang.fast.runtime;

/** A boxed {@code Int} that fits a long. Unlike {@code Long} it has no cache, so the JIT can do away with it. */
public record SmallInt(long value) {}
