package org.eoc.lang.run.limit;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The LU factors of a sparse matrix modulo a prime. The pivots are on the diagonal, and always that which can make the
 * fewest new entries (Markowitz). The matrix is in Montgomery's form, so a product with a plain number is plain.
 */
final class SparseFactors {
    /** Any prime of 62 bits would do. */
    private static final BigInteger FIRST_PRIME =
            BigInteger.valueOf(3).shiftLeft(60).nextProbablePrime();

    private static final int MOST_ENTRIES = 8_000_000;

    private final BigInteger bigPrime;
    private final long prime;
    /** The inverse of the prime modulo 2^64. */
    private final long inverse;

    private final List<Pivot> pivots = new ArrayList<>();
    private final List<Map<Integer, Long>> rows = new ArrayList<>();
    private final List<Set<Integer>> columns = new ArrayList<>();
    private long entries;

    /** One step of the elimination: the rows that it was taken from and how often, and the rest of its own row. */
    private record Pivot(int index, long reciprocal, int[] below, long[] factors, int[] right, long[] values) {}

    private record Candidate(int index, long cost) {}

    private SparseFactors(BigInteger prime) {
        this.bigPrime = prime;
        this.prime = prime.longValueExact();
        this.inverse = prime.modInverse(BigInteger.ONE.shiftLeft(Long.SIZE)).longValue();
    }

    /** No pivot is 0 over the rationals, since probability can leave. Should a prime divide one, the next is tried. */
    static SparseFactors of(int size, List<Exits.Cell> cells, Runnable tick) {
        SparseFactors factors = new SparseFactors(FIRST_PRIME);
        while (!factors.eliminate(size, cells, tick)) {
            factors = new SparseFactors(factors.bigPrime.nextProbablePrime());
        }
        return factors;
    }

    BigInteger prime() {
        return bigPrime;
    }

    private long times(long a, long b) {
        return reduced(Math.multiplyHigh(a, b) - Math.multiplyHigh(a * b * inverse, prime));
    }

    private long reduced(long difference) {
        return difference < 0 ? difference + prime : difference;
    }

    private long inForm(BigInteger number, int factorsOfTheRadix) {
        return number.shiftLeft(factorsOfTheRadix * Long.SIZE).mod(bigPrime).longValue();
    }

    private boolean eliminate(int size, List<Exits.Cell> cells, Runnable tick) {
        for (int i = 0; i < size; i++) {
            rows.add(new HashMap<>(4));
            columns.add(new HashSet<>(4));
        }
        cells.forEach(
                cell -> subtract(cell.row(), cell.column(), inForm(cell.value().negate(), 1)));
        Queue<Candidate> queue = new PriorityQueue<>(Comparator.comparingLong(Candidate::cost));
        IntStream.range(0, size).forEach(index -> queue.add(candidate(index)));
        while (!queue.isEmpty()) {
            Candidate next = queue.remove();
            if (rows.get(next.index()) != null && next.equals(candidate(next.index()))) {
                if (rows.get(next.index()).get(next.index()) == 0) {
                    return false;
                }
                Pivot pivot = eliminate(next.index(), tick);
                pivots.add(pivot);
                IntStream.concat(Arrays.stream(pivot.below()), Arrays.stream(pivot.right()))
                        .distinct()
                        .forEach(index -> queue.add(candidate(index)));
            }
        }
        return true;
    }

    private Candidate candidate(int index) {
        return new Candidate(
                index, (rows.get(index).size() - 1L) * (columns.get(index).size() - 1L));
    }

    private Pivot eliminate(int index, Runnable tick) {
        Map<Integer, Long> row = rows.set(index, null);
        long reciprocal = inForm(BigInteger.valueOf(row.remove(index)).modInverse(bigPrime), 2);
        int[] right = Ints.toArray(row.keySet());
        long[] values = Longs.toArray(row.values());
        int[] below = columns.set(index, null).stream()
                .mapToInt(Integer::intValue)
                .filter(other -> other != index)
                .toArray();
        Arrays.stream(right).forEach(column -> columns.get(column).remove(index));
        long[] factors = new long[below.length];
        for (int i = 0; i < below.length; i++) {
            tick.run();
            factors[i] = times(rows.get(below[i]).remove(index), reciprocal);
            for (int j = 0; j < right.length; j++) {
                subtract(below[i], right[j], times(factors[i], values[j]));
            }
        }
        return new Pivot(index, reciprocal, below, factors, right, values);
    }

    private void subtract(int row, int column, long value) {
        Long old = rows.get(row).get(column);
        if (old == null && columns.get(column).add(row) && ++entries > MOST_ENTRIES) {
            throw new TooLarge();
        }
        rows.get(row).put(column, reduced((old == null ? 0 : old) - value));
    }

    /** The solution modulo the prime. */
    BigInteger[] solve(BigInteger[] side) {
        long[] vector = Arrays.stream(side)
                .mapToLong(entry -> entry.mod(bigPrime).longValue())
                .toArray();
        for (Pivot pivot : pivots) {
            for (int i = 0; i < pivot.below().length; i++) {
                vector[pivot.below()[i]] =
                        reduced(vector[pivot.below()[i]] - times(pivot.factors()[i], vector[pivot.index()]));
            }
        }
        for (Pivot pivot : Lists.reverse(pivots)) {
            long rest = vector[pivot.index()];
            for (int i = 0; i < pivot.right().length; i++) {
                rest = reduced(rest - times(pivot.values()[i], vector[pivot.right()[i]]));
            }
            vector[pivot.index()] = times(pivot.reciprocal(), rest);
        }
        return Arrays.stream(vector).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
    }
}
