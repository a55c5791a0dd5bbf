package org.eoc.lang.reduction;

import java.util.Locale;

/** The rules of the paper's three reduction figures, and one for the prelude's primitives. */
public enum Rule {
    INVK,
    TRY_RET,
    TRY_DO,
    CATCH_CONTINUE,
    CATCH_STOP,
    FWD,
    TRY_CTX,
    PRIM,
    PURE,
    MGC,
    RET,
    DO,
    WRONG;

    /** As the paper spells it, such as {@code catch-stop}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
