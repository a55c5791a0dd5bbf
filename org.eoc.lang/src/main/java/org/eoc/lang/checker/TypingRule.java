package org.eoc.lang.checker;

import java.util.Locale;

/** The typing rules, under the paper's names. Those from {@code LITERAL} on are for our additions. */
public enum TypingRule {
    VAR,
    OBJ,
    INVK,
    RET,
    DO,
    TRY,
    HANDLER,
    CONTINUE,
    STOP,
    METH,
    NTYPE,
    LITERAL,
    DIVIDE,
    REF,
    VAL;

    /** As in {@code t-invk}. */
    @Override
    public String toString() {
        return "t-" + name().toLowerCase(Locale.ROOT);
    }
}
