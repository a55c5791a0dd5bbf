package org.eoc.lang.fast;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.fast.runtime.Continuation;
import org.eoc.lang.fast.runtime.Mixer;
import org.eoc.lang.run.search.Weight;

/** The continuations below a frame at which branches have met, each with its weight. Mostly there is one. */
final class Rests {
    private final Continuation first;
    private Weight ofFirst;
    /** Null while there are none. */
    private Map<Continuation, Weight> others;

    Rests(Continuation first, Weight weight) {
        this.first = first;
        this.ofFirst = weight;
    }

    void add(Continuation rest, Weight weight) {
        if (Objects.equals(rest, first)) {
            ofFirst = ofFirst.plus(weight);
        } else {
            others = others == null ? new LinkedHashMap<>(2) : others;
            others.merge(rest, weight, Weight::plus);
        }
    }

    Weight sum() {
        return others == null ? ofFirst : others.values().stream().reduce(ofFirst, Weight::plus);
    }

    /** All as one, given their sum. */
    Continuation mixed(Mixer mixer, Weight sum) {
        if (others == null) {
            return first;
        }
        Map<Continuation, BigFraction> parts = new LinkedHashMap<>();
        parts.put(first, BigFraction.of(ofFirst.partOf(sum)));
        others.forEach((rest, weight) -> parts.put(rest, BigFraction.of(weight.partOf(sum))));
        return mixer.mix(parts, BigFraction.of(sum.partOf(sum)));
    }
}
