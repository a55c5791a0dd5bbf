package org.eoc.lang.rules;

import java.util.List;
import java.util.stream.Collectors;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.source.Wording;

/** A simplification met itself again, or kept growing (repair 5). */
public final class CyclicEffectException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient List<CallEffect> chain;

    CyclicEffectException(List<CallEffect> chain, boolean grows) {
        super(
                chain.stream().map(Wording::code).collect(Collectors.joining(" needs "))
                        + (grows ? ", and so on, ever larger" : " again"),
                null,
                false,
                false);
        this.chain = List.copyOf(chain);
    }

    /** The call-effects of the cycle, or the first few of a chain that grows. */
    public List<CallEffect> chain() {
        return chain;
    }
}
