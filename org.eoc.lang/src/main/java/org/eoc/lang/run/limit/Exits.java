package org.eoc.lang.run.limit;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * Where probability leaves one strongly connected component. With {@code y(j)} for the expected visits to node j over
 * its total, {@code total(j) y(j) - Σ weight(i, j) y(i) = inflow(j)}: a sparse system of integers. Dixon's method
 * solves it: it is factored once modulo a prime, each further solution there gives one more digit of y to the base of
 * that prime, and fractions are recovered from enough digits. So nothing large is computed but the answers.
 */
final class Exits {
    /** A fraction is taken once it explains so many more bits than it has, and the exits add up to what came in. */
    private static final int SPARE_BITS = 128;

    private final Runnable tick;
    private final int size;
    private final List<Cell> matrix = new ArrayList<>();
    /** Here a row is the index of a target. */
    private final List<Cell> leaving = new ArrayList<>();

    private final List<Integer> targets = new ArrayList<>();

    /** Cells in one place add up. */
    record Cell(int row, int column, BigInteger value) {}

    Exits(Graph graph, int[] members, Runnable tick) {
        this.tick = tick;
        this.size = members.length;
        Map<Integer, Integer> inside = new HashMap<>();
        Arrays.stream(members).forEach(member -> inside.put(member, inside.size()));
        Map<Integer, Integer> outside = new HashMap<>();
        for (int from = 0; from < size; from++) {
            Graph.Node node = graph.node(members[from]);
            matrix.add(new Cell(from, from, node.total()));
            for (int i = 0; i < node.targets().length; i++) {
                int target = node.targets()[i];
                if (inside.containsKey(target)) {
                    matrix.add(new Cell(inside.get(target), from, node.weights()[i].negate()));
                } else {
                    leaving.add(new Cell(
                            outside.computeIfAbsent(target, first -> {
                                targets.add(first);
                                return targets.size() - 1;
                            }),
                            from,
                            node.weights()[i]));
                }
            }
        }
    }

    /**
     * The share of each target, given the proportions in which the members are entered. Empty if there is no way out.
     */
    Map<Integer, BigFraction> of(List<BigInteger> inflows) {
        if (targets.isEmpty()) {
            return Map.of();
        }
        SparseFactors factors = SparseFactors.of(size, matrix, tick);
        BigInteger prime = factors.prime();
        BigInteger total = inflows.stream().reduce(BigInteger.ZERO, BigInteger::add);
        BigInteger[] residual = inflows.toArray(BigInteger[]::new);
        BigInteger[] outflows = zeros(targets.size());
        BigInteger modulus = BigInteger.ONE;
        for (long digits = 1, nextTry = 4; ; digits++) {
            tick.run();
            BigInteger[] digit = factors.solve(residual);
            BigInteger[] explained = times(matrix, digit, size);
            Arrays.setAll(residual, i -> residual[i].subtract(explained[i]).divide(prime));
            BigInteger[] out = times(leaving, digit, outflows.length);
            for (int i = 0; i < out.length; i++) {
                outflows[i] = outflows[i].add(out[i].multiply(modulus));
            }
            modulus = modulus.multiply(prime);
            if (digits == nextTry) {
                nextTry += nextTry / 3;
                Optional<Map<Integer, BigFraction>> shares = recovered(outflows, modulus, total);
                if (shares.isPresent()) {
                    return shares.get();
                }
            }
        }
    }

    private static BigInteger[] zeros(int length) {
        return Collections.nCopies(length, BigInteger.ZERO).toArray(BigInteger[]::new);
    }

    private static BigInteger[] times(List<Cell> cells, BigInteger[] vector, int rows) {
        BigInteger[] product = zeros(rows);
        cells.forEach(cell ->
                product[cell.row()] = product[cell.row()].add(cell.value().multiply(vector[cell.column()])));
        return product;
    }

    /** The outflows mostly have one denominator, so each is first multiplied by those that have been found. */
    private Optional<Map<Integer, BigFraction>> recovered(BigInteger[] outflows, BigInteger modulus, BigInteger total) {
        int bits = (modulus.bitLength() - SPARE_BITS) / 2;
        BigInteger denominator = BigInteger.ONE;
        for (BigInteger outflow : outflows) {
            denominator = denominator.multiply(
                    denominatorOf(outflow.multiply(denominator).mod(modulus), modulus, bits));
            if (denominator.bitLength() > bits) {
                return Optional.empty();
            }
        }
        BigInteger whole = total.multiply(denominator);
        BigInteger[] numerators = new BigInteger[outflows.length];
        for (int i = 0; i < numerators.length; i++) {
            numerators[i] = outflows[i].multiply(denominator).mod(modulus);
        }
        if (!Arrays.stream(numerators).reduce(BigInteger.ZERO, BigInteger::add).equals(whole)) {
            return Optional.empty();
        }
        Map<Integer, BigFraction> shares = new HashMap<>();
        for (int i = 0; i < numerators.length; i++) {
            tick.run();
            shares.put(targets.get(i), BigFraction.of(numerators[i], whole));
        }
        return Optional.of(shares);
    }

    /** Wang's rational reconstruction: Euclid's algorithm, stopped once the remainder has that many bits. */
    private BigInteger denominatorOf(BigInteger residue, BigInteger modulus, int bits) {
        BigInteger earlier = modulus;
        BigInteger remainder = residue;
        BigInteger earlierFactor = BigInteger.ZERO;
        BigInteger factor = BigInteger.ONE;
        while (remainder.bitLength() > bits) {
            tick.run();
            BigInteger[] division = earlier.divideAndRemainder(remainder);
            BigInteger next = earlierFactor.subtract(division[0].multiply(factor));
            earlier = remainder;
            remainder = division[1];
            earlierFactor = factor;
            factor = next;
        }
        return factor.abs();
    }
}
