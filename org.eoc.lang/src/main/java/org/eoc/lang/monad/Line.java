package org.eoc.lang.monad;

import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * One line of an observed element.
 *
 * @param label what the monad says of the branch; may be empty
 * @param weight its probability where the monad has probabilities, and else 1
 * @param task empty where the monad has ended the program itself, and the label is all there is to print
 */
public record Line<T>(String label, BigFraction weight, Optional<T> task) {
    public static <T> Line<T> of(T task, BigFraction weight) {
        return new Line<>("", weight, Optional.of(task));
    }

    public <U> Line<U> map(Function<T, U> change) {
        return new Line<>(label, weight, task.map(change));
    }

    /** This line, with the weight of an equal one added. */
    public Line<T> plus(Line<T> equal) {
        return new Line<>(label, weight.add(equal.weight), task);
    }

    Line<T> scaled(BigFraction factor) {
        // Nearly every step keeps its weight, and a product of fractions costs a gcd.
        return new Line<>(label, weight == BigFraction.ONE ? factor : weight.multiply(factor), task);
    }
}
