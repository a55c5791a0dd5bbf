package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.tests.support.Answers;
import org.eoc.lang.tests.support.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Wide matches and deep nests are checked and run, or are refused. A check that is exponential would never end on them.
 */
class LargeSugarTest {
    private static final int CASES = 1_000;
    private static final int DEPTH = 40;

    /** In the part, # is its number, from 1. */
    private static String each(int count, String part, String separator) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> part.replace("#", "" + i))
                .collect(Collectors.joining(separator));
    }

    @Test
    void aThousandCasesOfADataType() {
        new Answers("data Wide { " + each(CASES, "case C#(n: Int)", " ") + " }\ndef all(w: Wide): Int = w match { "
                        + each(CASES, "case C#(n) => n + #", " ")
                        + " }\ndef few(w: Wide): Int = w match { case C7(n) => n  case _ => 0 }\nmain =")
                .add("[C1(1), C500(1), C1000(1)].map(all)", "[2, 501, 1001]")
                .add("[C1000(1), C7(1)].sorted().map(fun(w) => (w, few(w)))", "[(C7(1), 1), (C1000(1), 0)]")
                .verify();
    }

    @Test
    void aThousandIntegersStringsAndGuards() {
        new Answers("def ofInt(n: Int): Int = n match { " + each(CASES, "case # => -#", " ") + " case _ => 0 }\n"
                        + "def ofString(s: String): Int = s match { " + each(CASES, "case \"s#\" => #", " ")
                        + " case _ => 0 }\n"
                        + "def guarded(n: Int): Int = n match { " + each(CASES, "case k if k < # => #", " ")
                        + " case _ => 0 }\nmain =")
                .add("[1, 1000, 1001].map(ofInt)", "[-1, -1000, 0]")
                .add("[\"s1\", \"s1000\", \"s\"].map(ofString)", "[1, 1000, 0]")
                .add("[0, 999, 1000].map(guarded)", "[1, 1000, 0]")
                .verify();
    }

    @Test
    void theOneMissingCaseOfAThousandIsNamed() {
        List<Diagnostic> found = Programs.of("data Wide { " + each(CASES, "case C#", " ") + " }\nmain = C1 match { "
                        + each(CASES - 1, "case C# => #", " ") + " }")
                .diagnostics();
        assertEquals(List.of(Code.INCOMPLETE_MATCH), Mapping.of(found, Diagnostic::code));
        assertTrue(found.get(0).message().contains("`C1000`"), found::toString);
    }

    /** A match on a row of truth values. Each arm asks that the fields which the function gives are true. */
    private static String flags(int arms, IntFunction<Set<Integer>> asked) {
        return "data Flags(" + each(2 * DEPTH, "f#: Bool", ", ") + ")\ndef pick(flags: Flags): Int = flags match {\n"
                + IntStream.range(0, arms)
                        .mapToObj(arm -> IntStream.range(0, 2 * DEPTH)
                                .mapToObj(i -> asked.apply(arm).contains(i) ? "True" : "_")
                                .collect(Collectors.joining(", ", "case Flags(", ") => " + arm + "\n")))
                        .collect(Collectors.joining())
                + "case _ => -1 }\n";
    }

    @Test
    void aDiagonalOfPatternsRuns() {
        new Answers(flags(2 * DEPTH, Set::of) + "main =")
                .add("pick(Flags(" + each(2 * DEPTH, "# > 70", ", ") + "))", 70)
                .verify();
    }

    @Test
    void patternsWhoseTreeDoublesWithEachArmAreRefused() {
        assertEquals(
                List.of(Code.LIMIT_EXCEEDED),
                Mapping.of(
                        Programs.of(flags(DEPTH, arm -> Set.of(arm, arm + DEPTH)))
                                .diagnostics(),
                        Diagnostic::code));
    }

    @Test
    void aTypeThatDoublesAtEachStepIsCompared() {
        new Answers("main = do x0 = 1; "
                        + IntStream.range(0, DEPTH)
                                .mapToObj(i -> "do x" + (i + 1) + " = (x" + i + ", x" + i + ");")
                                .collect(Collectors.joining()))
                .add("(1, x" + DEPTH + ") < (2, x" + DEPTH + ")", "True")
                .verify();
    }

    /** Each level is the text before the next, and the text after it. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [1].map(fun(x#) => x# + | ).sum()
        [1].fold([], fun(a#, x#) => a#.prepend(x# + | )).sum()
        [1].fold((0, None), fun((n#, _), x#) => (n#, Some(x# + | ))).second().getOrElse(0)
        [1].fold(emptyMap(), fun(m#, x#) => m#.put(x#, [x# + | ])).values().flatMap(fun(v) => v).sum()
        [].append([1 + | ]).sum()
        collect(fun() => Yield.yield(1 + | )).sum()
        (do def f#(n: Int): Int = if n > 0 then f#(n - 1) else 1 + | ; f#(1))
        (do def f#(n: Int): Int = if n > 0 then f#(n - 1) else State.new(1).get() + | ; f#(1))
        attempt(fun() => 1 + | ).getOrElse(0)
        (Some(1) match { case None => 0  case Some(x#) => x# + | })
        (if [] == [[1 + | ]] then 0 else 41 - #)
        """)
    void inferenceCopesWithDeepNests(String before, String after) {
        String closings = IntStream.range(0, DEPTH)
                .mapToObj(i -> after.replace("#", "" + (DEPTH - i)))
                .collect(Collectors.joining());
        new Answers().add(each(DEPTH, before, " ") + " 0" + closings, DEPTH).verify();
    }
}
