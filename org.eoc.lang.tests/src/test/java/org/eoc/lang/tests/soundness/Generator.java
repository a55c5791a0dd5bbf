package org.eoc.lang.tests.soundness;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes programs that are rich in what broke the printed rules. Every expression has its type by construction, and
 * every effect is left to inference, so the checker's own claims are what gets tested. A choice of 0 is the simplest.
 */
final class Generator {
    private static final List<String> EXCEPTIONS = List.of("Exception", "E1", "E2", "E3");
    private static final List<String> ASKERS = List.of("Ask", "Ask1", "Ask2");
    private static final List<String> DATA = List.of("Int", "Bool", "Object", "Box[Int]");
    private static final int DEPTH = 4;

    private final IntUnaryOperator choices;
    private int names;

    /** What an expression may use: Int variables, and Int expressions that its surroundings offer. */
    private record Scope(List<String> atoms, int depth) {
        Scope with(String... more) {
            return new Scope(Stream.concat(atoms.stream(), Stream.of(more)).toList(), depth);
        }

        Scope deeper() {
            return new Scope(atoms, depth - 1);
        }
    }

    /** The function gives a number below its argument. */
    Generator(IntUnaryOperator choices) {
        this.choices = choices;
    }

    private <T> T any(List<T> options) {
        return options.get(choices.applyAsInt(options.size()));
    }

    private String fresh(String stem) {
        return stem + ++names;
    }

    String program() {
        String again = " { mgc throw[X](): X }";
        return """
            type E1 <: Exception%s
            type E2 <: %s%s
            type E3 <: %s & Tag
            type Tag { def tag(): Int = 9 }
            type Ask { mgc ask(n: Int): Int }
            type Ask1 <: Ask
            type Ask2 <: %s
            type Echo { mgc echo[X](x: X): X }
            type Box[X] { abs get(): X ! pure }
            type Job { abs run(): Int ! any }
            type Chore { abs run(): Int ! Exception | Ask }
            type Wide { def echo(n: Int): Int ! Echo = Echo.echo(n) }
            type Source[X] { mgc next(): X }
            type Counter <: Source[Int]
            type Loop {
              def sum[J <: Job](n: Int, j: J): Int ! J.run = if n < 1 then 0 else j.run() + this.sum(n - 1, j)
              def retry[J <: Job](n: Int, j: J): Int ! J.run =
                if n < 1 then j.run() else try j.run() with { stop E1.throw() => this.retry(n - 1, j) }
              def even[J <: Job](n: Int, j: J): Int ! J.run | Ask =
                if n < 1 then j.run() else try this.odd(n - 1, j) with { continue Ask1.ask(k) => Ask2.ask(k + n) }
              def odd[J <: Job](n: Int, j: J): Int ! J.run | Ask = Ask1.ask(n) + this.even(n - 1, j)
            }
            type P1 { def v(): Int = 1 }
            type P2 { def v(): Int = 2 }
            type P3 { %s }
            type P4 { abs v(): Int ! pure }
            main = %s
            """.formatted(
                        any(List.of("", again)),
                        any(List.of("E1", "Exception")),
                        any(List.of("", again)),
                        any(List.of("E1", "E2", "Exception")),
                        any(List.of("Ask1", "Ask")),
                        any(List.of("abs v(): Int ! pure", "def v(): Int = 3")),
                        number(new Scope(List.of(), DEPTH)));
    }

    private String number(Scope scope) {
        if (scope.depth() <= 0) {
            return leaf(scope);
        }
        Scope inner = scope.deeper();
        String name = fresh("x");
        return "("
                + switch (choices.applyAsInt(20)) {
                    case 0, 1 -> leaf(scope);
                    case 2 -> number(inner) + any(List.of(" + ", " - ", " * ", " / ")) + number(inner);
                    case 3 -> "if " + truth(inner) + " then " + number(inner) + " else " + number(inner);
                    case 4 -> "do " + name + ": Int = " + number(inner) + "; " + number(inner.with(name));
                    case 5 ->
                        "do " + name + " = State.new[Int](" + leaf(scope) + "); "
                                + number(inner.with(
                                        name + ".get()", "(do " + name + ".set(" + name + ".get() + 1); 0)"));
                    case 6 ->
                        "[1, 2].fold(0, fun(_: Int, " + name + ": Int) => do " + name + "r: Int = "
                                + number(inner.with(name)) + "; " + name + "r)";
                    case 7, 8 -> polymorphic(inner);
                    case 9 -> widened(inner);
                    case 10 -> "do Console.print(\"" + name + "\"); " + number(inner);
                    case 11 ->
                        "Loop." + any(List.of("sum", "retry", "even")) + "(2, Job { def run(): Int = " + number(inner)
                                + " })";
                    case 12 -> recursive(inner);
                    default -> attempt(number(inner), inner);
                }
                + ")";
    }

    private String truth(Scope scope) {
        return any(List.<Supplier<String>>of(
                        () -> "True",
                        () -> "Chooser.choose()",
                        () -> number(scope) + " < " + leaf(scope),
                        () -> "Failure[Bool].fail()",
                        () -> "Echo.echo[Bool](False)"))
                .get();
    }

    private String leaf(Scope scope) {
        if (!scope.atoms().isEmpty() && choices.applyAsInt(3) == 1) {
            return any(scope.atoms());
        }
        return switch (choices.applyAsInt(15)) {
            case 0, 1 -> any(List.of("0", "1", "2", "7", "9223372036854775807"));
            case 2, 3 -> any(EXCEPTIONS) + ".throw[Int]()";
            case 4, 5 -> any(ASKERS) + ".ask(" + choices.applyAsInt(3) + ")";
            case 6 -> "Failure[Int].fail()";
            case 7 -> "Echo.echo[Int](4)";
            case 8 -> "Wide.echo(5)";
            case 9 -> any(List.of("Search.range(1, 2)", "Search.reject[Int]()"));
            case 10 ->
                any(List.of(
                                "(P1 & P4)",
                                "(P1 & P2 { def v() = 6 })",
                                "(P4 & P2)",
                                "(P1 & P4)",
                                "(P3 & P4 { def v() = 8 })",
                                "(P1 & P2 & P3)"))
                        + ".v()";
            case 11, 12 -> any(List.of("Source[Int]", "Counter")) + ".next()";
            default -> "E3.tag()";
        };
    }

    /** An object that calls itself, perhaps under handlers or from a clause. */
    private String recursive(Scope scope) {
        String self = fresh("s");
        String count = fresh("n");
        String again = self + ".loop(" + count + " - 1)";
        Scope step = scope.deeper().with(count, again);
        return "{ def " + self + ".loop(" + count + ": Int): Int = if " + count + " < 1 then " + leaf(scope) + " else "
                + attempt(again + " + " + leaf(step), step) + " }.loop(2)";
    }

    /** A receiver whose static type is above the one that it has in the run. */
    private String widened(Scope scope) {
        String name = fresh("r");
        boolean throwing = choices.applyAsInt(2) == 0;
        String use = throwing ? name + ".throw[Int]()" : name + ".ask(1)";
        return "do " + name + ": " + (throwing ? "Exception = " + any(EXCEPTIONS) : "Ask = " + any(ASKERS)) + "; "
                + attempt(use, scope.with(use));
    }

    /** A generic method with a handler around a call whose effect depends on its type parameter. */
    private String polymorphic(Scope scope) {
        String type = fresh("T");
        String name = fresh("p");
        String[] parts = switch (choices.applyAsInt(6)) {
            case 0 -> new String[] {" <: Exception", name + ".throw[Int]()", any(EXCEPTIONS)};
            case 1 -> new String[] {" <: Ask", name + ".ask(2)", any(ASKERS)};
            case 2 -> new String[] {"", "(do Failure[" + type + "].fail(); 1)", any(List.of("3", "\"s\""))};
            case 3 ->
                new String[] {
                    " <: Chore",
                    name + ".run()",
                    "Chore { def run(): Int = " + any(EXCEPTIONS) + ".throw[Int]() + " + any(ASKERS) + ".ask(0) }"
                };
            case 4 -> new String[] {"", "(do Source[" + type + "].next(); 2)", any(List.of("3", "True"))};
            default -> new String[] {" <: Job", name + ".run()", "Job { def run(): Int = " + number(scope) + " }"};
        };
        String body =
                choices.applyAsInt(4) == 0 ? number(scope.with(parts[1])) : attempt(parts[1], scope.with(parts[1]));
        return "{ def go[" + type + parts[0] + "](" + name + ": " + type + "): Int = " + body + " }.go(" + parts[2]
                + ")";
    }

    private String attempt(String body, Scope scope) {
        String clauses = IntStream.rangeClosed(0, choices.applyAsInt(3))
                .mapToObj(i -> clause(scope.deeper()))
                .collect(Collectors.joining("  "));
        String name = fresh("y");
        return "(do " + name + "t: Int = try " + body + " with { " + clauses
                + (choices.applyAsInt(4) == 1
                        ? "  return " + name + " => " + number(scope.deeper().with(name))
                        : "") + " }; " + name + "t)";
    }

    private String clause(Scope scope) {
        String name = fresh("c");
        String type = fresh("X");
        return switch (choices.applyAsInt(12)) {
            case 0, 1 -> "stop " + any(EXCEPTIONS) + ".throw() => " + number(scope);
            case 2 ->
                "continue " + any(EXCEPTIONS) + ".throw[" + type + "]() => "
                        + any(List.of("E1.throw[", "Search.reject[")) + type + "]()";
            case 3, 4 ->
                any(List.of("continue ", "stop ")) + name + "r: " + any(ASKERS) + ".ask(" + name + ") => "
                        + number(scope.with(name, name + "r.ask(0)"));
            case 5 -> "stop Failure[" + any(DATA) + "].fail() => " + number(scope);
            case 6 -> "continue Failure[Int].fail() => " + number(scope);
            case 7 -> "continue Chooser.choose() => " + truth(scope);
            case 8 -> "continue Echo.echo[" + type + "](" + name + ") => do " + number(scope) + "; " + name;
            case 9 -> "continue " + any(List.of("Source[Int]", "Counter")) + ".next() => " + number(scope);
            case 10 -> "continue Source[Bool].next() => " + truth(scope);
            default ->
                "continue Echo.echo[" + type + "](" + name + ") => "
                        + any(List.of("Failure[" + type + "].fail()", "Echo.echo[" + type + "](" + name + ")"));
        };
    }
}
