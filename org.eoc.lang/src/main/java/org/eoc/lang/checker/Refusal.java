package org.eoc.lang.checker;

import org.eoc.lang.source.Span;

/** The kernel does not accept what elaboration made of a program without errors. It is a fault of ours. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal(Span place, RuntimeException reason) {
        super(
                "internal error, please report it: the core checker refuses the elaborated program at " + place + ": "
                        + reason.getMessage(),
                reason);
    }
}
