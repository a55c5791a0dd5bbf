package org.eoc.lang.run.outcome;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.reduction.Arithmetic;

/** A distribution as the lines that a run prints, ready to be drawn. */
public record Chart(List<Bar> bars) {
    private static final BigInteger LONG_DENOMINATOR = BigInteger.TEN.pow(9);
    private static final int PERCENT_PLACES = 4;
    private static final int MEAN_PLACES = 6;
    /** Of the 34 that the mean is computed with. */
    private static final int SURE_DIGITS = 28;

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

        /** Whether the fraction is too long to read: its denominator has more than nine digits. */
        public boolean isLong() {
            return probability.getDenominator().abs().compareTo(LONG_DENOMINATOR) >= 0;
        }

        /** The fraction, or a percentage in place of a long one. */
        public String brief() {
            return isLong() ? "≈ " + Fractions.decimal(probability.multiply(100), PERCENT_PLACES) + "%" : fraction();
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

    /** As in {@code mean 3.5}: that of the integer outcomes, given that the run has one. Empty if there is none. */
    public Optional<String> mean() {
        BigDecimal mass = BigDecimal.ZERO;
        BigDecimal sum = BigDecimal.ZERO;
        int integers = 0;
        for (Bar bar : bars) {
            Optional<BigInteger> value = Arithmetic.parseInt(bar.text());
            if (value.isPresent()) {
                // Exact sums of long fractions would cost more than the run.
                BigDecimal chance = new BigDecimal(bar.probability().getNumerator())
                        .divide(new BigDecimal(bar.probability().getDenominator()), MathContext.DECIMAL128);
                mass = mass.add(chance, MathContext.DECIMAL128);
                sum = sum.add(chance.multiply(new BigDecimal(value.get())), MathContext.DECIMAL128);
                integers++;
            }
        }
        if (mass.signum() == 0) {
            return Optional.empty();
        }
        BigDecimal rough = sum.divide(mass, MathContext.DECIMAL128).round(new MathContext(SURE_DIGITS));
        // Terms that cancel leave the errors of their last digits.
        BigDecimal mean = rough.setScale(Math.min(rough.scale(), SURE_DIGITS - MEAN_PLACES), RoundingMode.HALF_EVEN);
        BigDecimal shown = mean.setScale(Math.min(mean.scale(), MEAN_PLACES), RoundingMode.HALF_EVEN)
                .stripTrailingZeros();
        return Optional.of((integers == bars.size() ? "mean " : "mean of the integer outcomes ")
                + (shown.compareTo(mean) == 0 ? "" : "≈ ")
                + (shown.precision() - shown.scale() > SURE_DIGITS ? shown.toString() : shown.toPlainString()));
    }

    /** The probability that a bar of full length stands for. */
    public double scale() {
        return bars.stream()
                .mapToDouble(bar -> bar.probability().doubleValue())
                .max()
                .orElse(1);
    }
}
