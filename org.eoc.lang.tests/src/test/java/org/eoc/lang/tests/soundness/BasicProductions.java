package org.eoc.lang.tests.soundness;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eoc.lang.source.Code;

/** Arithmetic, magic calls on hierarchies, handlers, recursion and effect polymorphism. */
final class BasicProductions implements Productions {
    private static final List<String> EXCEPTIONS = List.of("Exception", "E1", "E2", "E3");
    private static final List<String> ASKERS = List.of("Ask", "Ask1", "Ask2");
    private static final List<String> DATA = List.of("Int", "Bool", "Object", "Box[Int]");

    private final Grammar grammar;

    BasicProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<Production> all() {
        return List.of(
                new Production(2, this::leaf),
                new Production(1, scope -> number(scope) + grammar.any(" + ", " - ", " * ", " / ") + number(scope)),
                new Production(1, scope -> "if " + truth(scope) + " then " + number(scope) + " else " + number(scope)),
                new Production(1, this::sequence),
                new Production(1, this::fold),
                new Production(2, this::polymorphic),
                new Production(1, this::widened),
                new Production(1, scope -> "do Console.print(\"" + fresh("x") + "\"); " + number(scope)),
                new Production(1, this::loop),
                new Production(1, this::recursive),
                new Production(7, scope -> attempt(number(scope), scope)));
    }

    private <T> T any(List<T> options) {
        return grammar.any(options);
    }

    private String fresh(String stem) {
        return grammar.fresh(stem);
    }

    private String number(Scope scope) {
        return grammar.number(scope);
    }

    /** The types that every program has. */
    void declareTypes() {
        String again = " { mgc throw[X](): X }";
        grammar.declare("""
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
            """.formatted(
                        any(List.of("", again)),
                        any(List.of("E1", "Exception")),
                        any(List.of("", again)),
                        any(List.of("E1", "E2", "Exception")),
                        any(List.of("Ask1", "Ask")),
                        any(List.of("abs v(): Int ! pure", "def v(): Int = 3"))));
    }

    private String sequence(Scope scope) {
        String name = fresh("x");
        return "do " + name + ": Int = " + number(scope) + "; " + number(scope.with(name));
    }

    private String fold(Scope scope) {
        String name = fresh("x");
        return "[1, 2].fold(0, fun(_: Int, " + name + ": Int) => do " + name + "r: Int = " + number(scope.with(name))
                + "; " + name + "r)";
    }

    private String loop(Scope scope) {
        grammar.note(Feature.RECURSION);
        return "Loop." + grammar.any("sum", "retry", "even") + "(2, Job { def run(): Int = " + number(scope) + " })";
    }

    String truth(Scope scope) {
        return any(List.<Supplier<String>>of(
                        () -> "True",
                        () -> "Chooser.choose()",
                        () -> number(scope) + " < " + leaf(scope),
                        () -> "Failure[Bool].fail()",
                        () -> "Echo.echo[Bool](False)"))
                .get();
    }

    String leaf(Scope scope) {
        if (!scope.atoms().isEmpty() && grammar.choose(3) == 1) {
            return any(scope.atoms());
        }
        return switch (grammar.choose(15)) {
            case 0, 1 -> any(List.of("0", "1", "2", "7", "9223372036854775807"));
            case 2, 3 -> any(EXCEPTIONS) + ".throw[Int]()";
            case 4, 5 -> any(ASKERS) + ".ask(" + grammar.choose(3) + ")";
            case 6 -> "Failure[Int].fail()";
            case 7 -> "Echo.echo[Int](4)";
            case 8 -> "Wide.echo(5)";
            case 9 -> any(List.of("Search.range(1, 2)", "Search.reject[Int]()"));
            case 10 -> inherited();
            case 11, 12 -> any(List.of("Source[Int]", "Counter")) + ".next()";
            default -> "E3.tag()";
        };
    }

    /** A method that several parents have. The checker refuses the object where none of them counts. */
    private String inherited() {
        grammar.note(Feature.MULTIPLE_INHERITANCE);
        grammar.risk(Code.ABSTRACT_OBJECT);
        return grammar.any(
                        "(P1 & P4)",
                        "(P1 & P2 { def v() = 6 })",
                        "(P4 & P2)",
                        "(P1 & P4)",
                        "(P3 & P4 { def v() = 8 })",
                        "(P1 & P2 & P3)")
                + ".v()";
    }

    /** An object that calls itself, perhaps under handlers or from a clause. */
    private String recursive(Scope scope) {
        grammar.note(Feature.RECURSION);
        String self = fresh("s");
        String count = fresh("n");
        String again = self + ".loop(" + count + " - 1)";
        Scope step = scope.deeper().with(count, again);
        return "{ def " + self + ".loop(" + count + ": Int): Int = if " + count + " < 1 then " + leaf(scope) + " else "
                + attempt(again + " + " + leaf(step), step) + " }.loop(2)";
    }

    /** A receiver whose static type is above the one that it has in the run. */
    private String widened(Scope scope) {
        grammar.note(Feature.WIDENED_RECEIVER);
        String name = fresh("r");
        boolean throwing = grammar.choose(2) == 0;
        String use = throwing ? name + ".throw[Int]()" : name + ".ask(1)";
        return "do " + name + ": " + (throwing ? "Exception = " + any(EXCEPTIONS) : "Ask = " + any(ASKERS)) + "; "
                + attempt(use, scope.with(use));
    }

    /** A generic method with a handler around a call whose effect depends on its type parameter. */
    private String polymorphic(Scope scope) {
        grammar.note(Feature.EFFECT_POLYMORPHISM);
        String type = fresh("T");
        String name = fresh("p");
        String[] parts =
                switch (grammar.choose(6)) {
                    case 0 -> new String[] {" <: Exception", name + ".throw[Int]()", any(EXCEPTIONS)};
                    case 1 -> new String[] {" <: Ask", name + ".ask(2)", any(ASKERS)};
                    case 2 -> new String[] {"", "(do Failure[" + type + "].fail(); 1)", any(List.of("3", "\"s\""))};
                    case 3 ->
                        new String[] {
                            " <: Chore",
                            name + ".run()",
                            "Chore { def run(): Int = " + any(EXCEPTIONS) + ".throw[Int]() + " + any(ASKERS)
                                    + ".ask(0) }"
                        };
                    case 4 -> new String[] {"", "(do Source[" + type + "].next(); 2)", any(List.of("3", "True"))};
                    default ->
                        new String[] {" <: Job", name + ".run()", "Job { def run(): Int = " + number(scope) + " }"};
                };
        String body = grammar.choose(4) == 0 ? number(scope.with(parts[1])) : attempt(parts[1], scope.with(parts[1]));
        return "{ def go[" + type + parts[0] + "](" + name + ": " + type + "): Int = " + body + " }.go(" + parts[2]
                + ")";
    }

    String attempt(String body, Scope scope) {
        grammar.note(Feature.HANDLER);
        String clauses = IntStream.rangeClosed(0, grammar.choose(3))
                .mapToObj(i -> clause(scope.deeper()))
                .collect(Collectors.joining("  "));
        String name = fresh("y");
        return "(do " + name + "t: Int = try " + body + " with { " + clauses
                + (grammar.choose(4) == 1
                        ? "  return " + name + " => " + number(scope.deeper().with(name))
                        : "") + " }; " + name + "t)";
    }

    private String clause(Scope scope) {
        String name = fresh("c");
        String type = fresh("X");
        return switch (grammar.choose(12)) {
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
