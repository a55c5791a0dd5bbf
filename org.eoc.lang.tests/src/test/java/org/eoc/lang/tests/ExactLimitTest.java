package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.run.outcome.Fractions;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Runs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Under {@code distribution}, a program with finitely many configurations prints the supremum of its approximations.
 */
class ExactLimitTest {
    private static final MonadStack MONAD = MonadStack.of(Layer.DISTRIBUTION, Layer.EXCEPTION, Layer.STATE);

    /**
     * A random chain of states, as mutually recursive functions that choose, reject, throw, spin, handle and use a
     * cell.
     */
    private static String chain(Random random) {
        int states = 1 + random.nextInt(7);
        StringBuilder text = new StringBuilder("def spin(n: Int): Int = spin((n + 1) % 3)\n");
        for (int state = 0; state < states; state++) {
            text.append("def s" + state + "(c: Ref[Int]): Int ! Random | Search | State | Exception = "
                    + step(random, states, 2) + "\n");
        }
        return text + "main = try s0(State.new(0)) + 1 with { stop DivisionByZero.throw() => s" + random.nextInt(states)
                + "(State.new(1)) }";
    }

    private static String step(Random random, int states, int depth) {
        int kind = random.nextInt(depth == 0 ? 14 : 40);
        if (kind < 14) {
            return kind > 5
                    ? "s" + random.nextInt(states) + "(c)"
                    : List.of(
                                    "c.get()",
                                    "7",
                                    "Search.reject()",
                                    "DivisionByZero.throw()",
                                    "spin(0)",
                                    "s0(State.new(2))")
                            .get(kind);
        }
        String first = "(" + step(random, states, depth - 1) + ")";
        String second = "(" + step(random, states, depth - 1) + ")";
        return kind < 26
                ? "if Random.flip(" + random.nextInt(6) + ", 5) then " + first + " else " + second
                : kind < 33
                        ? "if Search.range(0, 2) == c.get() then " + first + " else " + second
                        : "do c.set((c.get() + 1) % 3); " + first;
    }

    private static Map<String, BigFraction> run(CheckedProgram program, Map<String, String> options) {
        Map<String, BigFraction> found = new TreeMap<>();
        DeepStack.call(() -> Runs.lines(program, MONAD, options))
                .forEach(line -> found.put(line.split(": ", 2)[1], BigFraction.parse(line.split(": ", 2)[0])));
        return found;
    }

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("eoc.seeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLimitLiesBetweenTheBoundsOfEachApproximation(int seed) {
        String text = chain(new Random(seed * 7919L));
        CheckedProgram program = Programs.valid(text);
        Map<String, BigFraction> limit = run(program, Map.of("timeout", "120"));
        assertEquals(limit, run(program, Map.of("timeout", "120", "engine", "reference")), text);
        assertFalse(limit.containsKey("(unfinished)"), text);
        assertEquals(BigFraction.ONE, limit.values().stream().reduce(BigFraction.ZERO, BigFraction::add), text);
        for (String steps : List.of("20", "300")) {
            Map<String, BigFraction> early = run(program, Map.of("steps", steps));
            BigFraction unfinished = Objects.requireNonNullElse(early.remove("(unfinished)"), BigFraction.ZERO);
            BigFraction undecided = unfinished.subtract(limit.getOrDefault("(diverges)", BigFraction.ZERO));
            assertTrue(limit.keySet().containsAll(early.keySet()) && undecided.signum() >= 0, text);
            limit.forEach((outcome, exact) -> {
                BigFraction gap = exact.subtract(early.getOrDefault(outcome, BigFraction.ZERO));
                assertTrue(outcome.equals("(diverges)") || gap.signum() >= 0 && gap.compareTo(undecided) <= 0, text);
            });
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 3", "18, 37", "1, 3458764513820540933"})
    void aGamblersRuinHasItsClosedForm(long wins, long games) {
        CheckedProgram program =
                Programs.valid("def play(n: Int): Bool ! Random = n == 60 || n > 0 && play(if Random.flip(" + wins
                        + ", " + games + ") then n + 1 else n - 1)\nmain = play(25)");
        BigFraction odds = BigFraction.of(games - wins, wins);
        assertEquals(
                BigFraction.ONE.subtract(odds.pow(25)).divide(BigFraction.ONE.subtract(odds.pow(60))),
                run(program, Map.of("timeout", "120")).get("True"));
    }

    @Test
    void aHundredThousandConfigurationsClose() {
        CheckedProgram program = Programs.valid(
                "def play(n: Int): Bool ! Chooser = n == 100001 || n > 0 && play(if Chooser.choose() then n + 1 else n"
                        + " - 1)\n"
                        + "main = play(7)");
        assertEquals(
                BigFraction.of(7, 100_001),
                run(program, Map.of("timeout", "300")).get("True"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "reference"})
    void aCounterIsOnlyApproximated(String engine) {
        CheckedProgram program = Programs.valid(
                "def up(n: Int): Int ! Chooser = if Chooser.choose() then n else up(n + 1)\nmain = up(0)");
        Map<String, BigFraction> known = run(program, Map.of("timeout", "0.5", "engine", engine));
        assertTrue(known.containsKey("(unfinished)") && !known.containsKey("(diverges)"), known.keySet()::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "1/3, 3, 0.333",
        "1/8, 2, 0.12",
        "3/8, 2, 0.38",
        "1, 2, 1.00",
        "1/8000000, 3, 1.25e-7",
        "1/200, 2, 5.0e-3",
        "1/1000, 1, 1e-3",
        "999/100000000, 2, 1.0e-5"
    })
    void aDecimalIsRoundedHalfToEven(String fraction, int places, String text) {
        assertEquals(text, Fractions.decimal(BigFraction.parse(fraction), places));
    }
}
