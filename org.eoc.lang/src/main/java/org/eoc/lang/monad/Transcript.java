package org.eoc.lang.monad;

import java.util.ArrayDeque;
import java.util.Deque;

/** What one branch has printed under {@code output}. Branches share what they printed before they parted. */
public final class Transcript {
    public static final Transcript EMPTY = new Transcript(null, "", 0);

    private final Transcript earlier;
    private final String latest;
    /** That of the whole text, however it was cut into pieces. */
    private final int hash;

    private Transcript(Transcript earlier, String latest, int hash) {
        this.earlier = earlier;
        this.latest = latest;
        this.hash = hash;
    }

    public Transcript append(String text) {
        return new Transcript(this, text, text.chars().reduce(hash, (sum, unit) -> 31 * sum + unit));
    }

    public String text() {
        Deque<String> pieces = new ArrayDeque<>();
        for (Transcript piece = this; piece != null; piece = piece.earlier) {
            pieces.push(piece.latest);
        }
        return String.join("", pieces);
    }

    @Override
    public boolean equals(Object other) {
        return this == other || other instanceof Transcript that && hash == that.hash && text().equals(that.text());
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
