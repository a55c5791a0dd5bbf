package org.eoc.lang.rules;

/** The paper's auxiliary judgments, a class to a figure. An instance remembers its answers and serves one thread. */
public final class Rules {
    private final Signatures signatures = new Signatures();
    private final Simplification simplification = new Simplification(signatures);
    private final Subtyping subtyping = new Subtyping(signatures, simplification);
    private final SignatureSums sums = new SignatureSums(signatures, subtyping);
    private final WellFormedness wellFormedness = new WellFormedness(signatures, subtyping, sums);
    private final Filters filters = new Filters(signatures, simplification, subtyping);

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
