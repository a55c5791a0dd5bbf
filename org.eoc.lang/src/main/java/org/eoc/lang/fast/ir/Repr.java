package org.eoc.lang.fast.ir;

/** How a value is held: an {@code Int} unboxed, or anything as a reference. */
public enum Repr {
    INT,
    REF
}
