package org.eoc.lang.run.outcome;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Mapping;

/** A distribution as the lines that a run prints, ready to be drawn. */
public record Chart(List<Bar> bars) {
    /** What a bar stands for. Only the first is an outcome. */
    public enum Part {
        OUTCOME,
        REJECTED,
        DIVERGES,
        UNFINISHED
    }

    /** One line. */
    public record Bar(String text, BigFraction probability, Part part) {
        public String fraction() {
            return Fractions.print(probability);
        }

        public String line() {
            return fraction() + ": " + text;
        }
    }

    public static Chart of(Distribution distribution) {
        Stream<Bar> outcomes = distribution.entries().stream()
                .map(entry -> new Bar(entry.outcome().text(), entry.probability(), Part.OUTCOME));
        Stream<Bar> rest = Stream.of(
                new Bar("(rejected)", distribution.rejected(), Part.REJECTED),
                new Bar("(diverges)", distribution.diverges(), Part.DIVERGES),
                new Bar("(unfinished)", distribution.unfinished(), Part.UNFINISHED));
        return new Chart(
                Stream.concat(outcomes, rest.filter(bar -> bar.probability().signum() > 0))
                        .toList());
    }

    public List<String> lines() {
        return bars.stream().map(Bar::line).toList();
    }

    /** With probabilities rounded to so many places, or else exact. */
    public List<String> lines(Optional<Integer> places) {
        return places.map(count -> Mapping.<Bar, String>of(
                        bars, bar -> Fractions.decimal(bar.probability(), count) + ": " + bar.text()))
                .orElseGet(this::lines);
    }

    /** The probability that a bar of full length stands for. */
    public double scale() {
        return bars.stream()
                .mapToDouble(bar -> bar.probability().doubleValue())
                .max()
                .orElse(1);
    }
}
