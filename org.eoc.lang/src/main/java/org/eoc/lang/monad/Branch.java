package org.eoc.lang.monad;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** One branch of a monadic element. Outside {@code distribution} its weight is 1. */
public record Branch<A>(BigFraction weight, World world, Ending<A> ending) {
    public static <A> Branch<A> of(World world, A element) {
        return new Branch<>(BigFraction.ONE, world, new Ending.Normal<>(element));
    }

    public Optional<A> element() {
        return ending instanceof Ending.Normal<A> normal ? Optional.of(normal.element()) : Optional.empty();
    }

    /** What equal branches have in common. */
    public Map.Entry<World, Ending<A>> unweighted() {
        return Map.entry(world, ending);
    }

    Branch<A> scaled(BigFraction factor) {
        // Nearly every step keeps its weight, and a product of fractions costs a gcd.
        return new Branch<>(weight == BigFraction.ONE ? factor : weight.multiply(factor), world, ending);
    }

    /** The sum that the distribution monad's bind takes: equal branches become one, in the place of the first. */
    public static <A> List<Branch<A>> merged(List<Branch<A>> branches) {
        if (branches.size() < 2) {
            return branches;
        }
        Map<Map.Entry<World, Ending<A>>, BigFraction> weights = new LinkedHashMap<>();
        branches.forEach(branch -> weights.merge(branch.unweighted(), branch.weight, BigFraction::add));
        return weights.entrySet().stream()
                .map(sum -> new Branch<>(
                        sum.getValue(), sum.getKey().getKey(), sum.getKey().getValue()))
                .toList();
    }
}
