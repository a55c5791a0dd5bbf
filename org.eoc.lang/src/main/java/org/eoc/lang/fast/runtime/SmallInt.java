package org.eoc.lang.fast.runtime;

/** A boxed {@code Int} that fits a long. Unlike {@code Long} it has no cache, so the JIT can do away with it. */
public record SmallInt(long value) {
    // Written out, since a record's own two are slow to link at start-up.
    @Override
    public boolean equals(Object other) {
        return other instanceof SmallInt that && value == that.value;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(value);
    }
}
