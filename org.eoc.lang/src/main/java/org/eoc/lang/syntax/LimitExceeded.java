package org.eoc.lang.syntax;

import org.eoc.lang.source.Code;
import org.eoc.lang.source.Limits;

/** Abandons a parse that is past one of the {@link Limits}. */
final class LimitExceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int offset;

    LimitExceeded(int offset, String message) {
        super(message, null, false, false);
        this.offset = offset;
    }

    static LimitExceeded nesting(int offset) {
        return new LimitExceeded(
                offset,
                "this nests more than " + Limits.grouped(Limits.NESTING)
                        + " levels deep; move a part of it into a method");
    }

    SyntaxError asError() {
        return new SyntaxError(Code.LIMIT_EXCEEDED, offset, offset + 1, getMessage());
    }
}
