package org.eoc.lang.rules;

/** The paper's auxiliary judgments, a class to a figure. An instance remembers its answers and serves one thread. */
public final class Rules {
    private final Signatures signatures = new Signatures();
    private final Simplification simplification;
    private final Subtyping subtyping;
    private final SignatureSums sums;
    private final WellFormedness wellFormedness;
    private final Filters filters;

    /** For text that may have errors: a call-effect that is not well formed simplifies to {@link Effect#INVALID}. */
    public Rules() {
        this(false);
    }

    private Rules(boolean strict) {
        simplification = new Simplification(signatures, strict);
        Promotion promotion = new Promotion(signatures, simplification);
        subtyping = new Subtyping(signatures, simplification, promotion, strict);
        sums = new SignatureSums(signatures, subtyping);
        wellFormedness = new WellFormedness(signatures, subtyping.wary(), sums);
        filters = new Filters(signatures, simplification, promotion, subtyping, wellFormedness);
    }

    /** For programs without errors: such a call-effect throws, and the type of an error is below no other. */
    public static Rules strict() {
        return new Rules(true);
    }

    public Signatures signatures() {
        return signatures;
    }

    public Simplification simplification() {
        return simplification;
    }

    public Subtyping subtyping() {
        return subtyping;
    }

    public SignatureSums sums() {
        return sums;
    }

    public WellFormedness wellFormedness() {
        return wellFormedness;
    }

    public Filters filters() {
        return filters;
    }
}
