package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eoc.lang.tests.support.Cli;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** No limit of a JVM method or class is a limit of the fast engine. */
class WideProgramsTest {
    private static final int WIDTH = 300;
    private static final int SUM = WIDTH * (WIDTH + 1) / 2;
    private static final String DECLARATIONS = """
        type P { def p(n: Int): Int = if n < 1 then 0 else this.p(n - 1) + 1 }
        type Ask { mgc ask(): Int }
        """;

    /** Two branches, so every frame around it is saved, and resumed twice. */
    private static final String CHOICE = "Search.range(0, 1)";

    private static final String VARIABLES = each(WIDTH, "do x# = P.p(#); ", "");
    private static final String PARAMETERS = each(WIDTH, "x#: Int", ", ");
    private static final String ARGUMENTS = each(WIDTH, "#", ", ");
    private static final String TOTAL = each(WIDTH, "x#", " + ");

    @TempDir
    private Path folder;

    /** The template once for each number from 1, which stands in place of each #. */
    private static String each(int count, String template, String separator) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> template.replace("#", "" + i))
                .collect(Collectors.joining(separator));
    }

    @TestFactory
    Stream<DynamicTest> manyVariablesMayBeAliveAtOnce() {
        return Stream.of(
                wide("across a choice", SUM, "main = " + VARIABLES + CHOICE + " + " + TOTAL),
                wide(
                        "across many calls",
                        SUM,
                        "main = " + VARIABLES + "(if x1 > 0 then (" + "do P.p(1); ".repeat(WIDTH) + CHOICE
                                + ") else 7) + " + TOTAL),
                wide(
                        "at many depths",
                        SUM,
                        "main = " + each(WIDTH, "do x# = P.p(#); x# + (if x# > 0 then ", "") + CHOICE
                                + " else 7)".repeat(WIDTH)),
                wide(
                        "in the arms of a chain",
                        WIDTH,
                        "main = " + VARIABLES + "do c = " + CHOICE + "; "
                                + each(WIDTH, "if x# == " + WIDTH + " then x# + c else ", "") + "0"),
                wide(
                        "in a function",
                        SUM,
                        "main = " + VARIABLES + "do f = fun() => " + TOTAL + "; " + CHOICE + " + f()"),
                wide(
                        "in a try",
                        SUM,
                        "main = " + VARIABLES + "try " + CHOICE + " + Ask.ask() + " + TOTAL
                                + " with { continue Ask.ask() => 0 }"),
                wide(
                        "in a clause",
                        SUM,
                        "main = " + VARIABLES + "try Ask.ask() with { stop Ask.ask() => " + CHOICE + " + " + TOTAL
                                + " }"),
                wide(
                        "after a try",
                        SUM,
                        "main = " + VARIABLES + "try " + CHOICE + " with { stop Ask.ask() => 0  return c => c + "
                                + TOTAL + " }"),
                wide(
                        "where a stop skips them",
                        0,
                        "main = " + VARIABLES + "try Ask.ask() with { stop Ask.ask() => " + CHOICE + "  return _ => "
                                + TOTAL + " }"),
                wide(
                        "as large numbers",
                        SUM,
                        "main = " + each(WIDTH, "do x# = P.p(#) * 99999999999999999999; ", "") + CHOICE + " + (" + TOTAL
                                + ") / 99999999999999999999"),
                wide(
                        "as cells",
                        SUM,
                        "main = " + each(WIDTH, "do State.new(0); do x# = State.new(#); ", "") + "do f = fun() => "
                                + each(WIDTH, "x#.get()", " + ") + "; " + CHOICE + " + f()"));
    }

    @TestFactory
    Stream<DynamicTest> methodsMayHaveManyParameters() {
        String method = "def m(" + PARAMETERS + "): Int ! Search = ";
        String types = each(WIDTH, "X#", ", ");
        String ints = each(WIDTH, "Int", ", ");
        return Stream.of(
                wide(
                        "called directly",
                        SUM,
                        "type A { " + method + CHOICE + " + " + TOTAL + " }  main = A.m(" + ARGUMENTS + ")"),
                wide(
                        "dispatched",
                        SUM,
                        "type A { " + method + TOTAL + " }  type B <: A { " + method + TOTAL
                                + " + 1 }  main = do a: A = if Chooser.choose() then A else B; a.m(" + ARGUMENTS + ")"),
                wide(
                        "in a loop",
                        SUM,
                        "type A { def m(n: Int, " + PARAMETERS + "): Int = if n == 0 then " + TOTAL
                                + " else this.m(n - 1, " + each(WIDTH, "x#", ", ") + ") }  main = " + CHOICE
                                + " + A.m(20, " + ARGUMENTS + ")"),
                wide(
                        "magic",
                        SUM,
                        "type A { mgc m(" + PARAMETERS + "): Int }  main = try A.m(" + ARGUMENTS + ") with { stop A.m("
                                + each(WIDTH, "x#", ", ") + ") => " + CHOICE + " + " + TOTAL + " }"),
                wide(
                        "of types",
                        ("A[" + ints + "]").length(),
                        "type A[" + types + "] { def m(): Int = Text.of(A[" + types + "]).length() }  main = " + CHOICE
                                + " + A[" + ints + "].m()"));
    }

    @TestFactory
    Stream<DynamicTest> objectsAndHandlersMayHaveManyMembers() {
        int methods = 5_200;
        return Stream.of(
                wide(
                        "fields",
                        SUM,
                        "main = " + VARIABLES + "do r = { " + each(WIDTH, "def f#() = x#", "  ") + " }; " + CHOICE
                                + " + " + each(WIDTH, "r.f#()", " + ")),
                wide(
                        "fields of a constant",
                        SUM,
                        "val r = { " + each(WIDTH, "def f#() = #", "  ") + " }  main = " + CHOICE + " + "
                                + each(WIDTH, "r.f#()", " + ")),
                wide(
                        "fields that are printed",
                        ("{ " + each(WIDTH, "def f#(): Int ! pure = return #", "  ") + " }").length(),
                        "main = " + VARIABLES + CHOICE + " + Text.of({ " + each(WIDTH, "def f#() = x#", "  ")
                                + " }).length()"),
                wide(
                        "clauses for many methods",
                        SUM,
                        each(WIDTH, "type A# { mgc m(): Int }", "  ") + "  main = try " + CHOICE + " + "
                                + each(WIDTH, "A#.m()", " + ") + " with { " + each(WIDTH, "continue A#.m() => #", "  ")
                                + " }"),
                wide(
                        "clauses for one method",
                        WIDTH,
                        each(WIDTH, "type A#[X] <: Ask", "  ") + "  main = { def m[X]() = try " + CHOICE + " + A"
                                + WIDTH + "[X].ask() with { " + each(WIDTH, "continue A#[X].ask() => #", "  ")
                                + " } }.m[Int]()"),
                wide(
                        "methods",
                        0,
                        "type A { " + each(methods, "def m#(): Int = 0", "  ") + " }  type B <: A { "
                                + each(methods, "def m#(): Int = #", "  ")
                                + " }  main = do a: A = if Chooser.choose() then A else B; "
                                + each(methods, "do y# = a.m#(); ", "") + "y" + methods + " - y" + (methods - 1)),
                wide("characters", 100_000, "main = " + CHOICE + " + \"" + "é".repeat(100_000) + "\".length()"));
    }

    /** The program's outcomes are that number and the next. */
    private DynamicTest wide(String name, int least, String text) {
        return DynamicTest.dynamicTest(name, () -> {
            String file = file(text);
            assertEquals(
                    new Cli(0, least + "\n" + (least + 1) + "\n", ""),
                    Cli.run("run", file, "--engine", "fast", "--monad", "list+state"));
            assertEquals(
                    new Cli(0, "1/2: " + least + "\n1/2: " + (least + 1) + "\n", ""),
                    Cli.run("run", file, "--engine", "fast", "--monad", "distribution+state"));
        });
    }

    /** With 2^40 paths, this ends only if a variable is forgotten after its last use, wherever it was kept. */
    @Test
    void variablesThatAreDeadKeepNoBranchesApart() throws IOException {
        String rounds = ("do c = " + CHOICE + "; " + each(70, "do y# = P.p(1); ", "") + "do P.p("
                        + each(70, "y#", " + ") + " + c); ")
                .repeat(40);
        assertEquals(
                new Cli(0, "1: 0\n", ""), Cli.run("run", file("main = " + rounds + "0"), "--monad", "distribution"));
    }

    private String file(String text) throws IOException {
        return Files.writeString(Files.createTempFile(folder, "wide", ".eoc"), DECLARATIONS + text)
                .toString();
    }
}
