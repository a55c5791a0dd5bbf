package org.eoc.lang.run.search;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.outcome.Outcome;

/**
 * The outcomes that a monad without probabilities has shown. They are recorded only at the end, since each keeps its
 * place.
 */
public final class Observations {
    private final Recorder recorder;
    /** Of the last whole observation. */
    private List<Outcome> ended = List.of();
    /** Of the one that is under way. */
    private List<Outcome> found = new ArrayList<>();

    public Observations(Recorder recorder) {
        this.recorder = recorder;
    }

    public void add(Outcome outcome) {
        found.add(outcome);
    }

    public void complete() {
        ended = found;
        found = new ArrayList<>();
    }

    /** For {@code --limit}. */
    public boolean areEnough() {
        return ended.size() >= recorder.limit();
    }

    /** An observation that was cut short has not got to all the outcomes of the one before. */
    public void record(boolean isUnfinished) {
        Multiset<Outcome> again = HashMultiset.create(found);
        Stream.concat(found.stream(), ended.stream().filter(outcome -> !again.remove(outcome)))
                .forEach(outcome -> recorder.add(outcome, BigFraction.ONE));
        if (isUnfinished) {
            recorder.leaveUnfinished();
        }
    }
}
