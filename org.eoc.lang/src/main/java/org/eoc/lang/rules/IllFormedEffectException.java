package org.eoc.lang.rules;

import org.eoc.lang.core.CallEffect;
import org.eoc.lang.source.Wording;

/** A call-effect names a method that its receiver lacks, in a program that had no errors: a fault of ours. */
public final class IllFormedEffectException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    IllFormedEffectException(CallEffect call) {
        super("the call-effect " + Wording.code(call) + " is not well formed");
    }
}
