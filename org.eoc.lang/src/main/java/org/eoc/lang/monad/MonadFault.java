package org.eoc.lang.monad;

import java.util.Arrays;
import org.eoc.lang.source.Wording;

/** A user's monad threw, or broke its contract. */
public final class MonadFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public MonadFault(String monad, Throwable cause) {
        super(
                "the monad " + Wording.code(monad) + " failed: " + cause
                        + Arrays.stream(cause.getStackTrace())
                                .filter(frame -> !frame.getClassName().startsWith("org.eoc.lang.")
                                        && frame.getModuleName() == null)
                                .findFirst()
                                .map(frame -> ", at " + frame)
                                .orElse(""),
                cause);
    }
}
