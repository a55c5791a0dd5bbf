package org.eoc.lang.tests.soundness;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Methods with more variables, parameters, calls or clauses than a method of the JVM has room for. */
final class WideProductions {
    /** Most are narrow, since a wide program is slow to check. */
    private static final List<Integer> WIDTHS = List.of(2, 2, 3, 3, 5, 5, 8, 8, 45, 61, 90, 130);

    private final Grammar grammar;

    WideProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    String any(Scope scope) {
        grammar.declare("type Down { def to(n: Int): Int = if n < 1 then n else this.to(n - 1) }");
        int width = grammar.any(WIDTHS);
        if (width > 8) {
            grammar.note(Feature.WIDE_METHOD);
        }
        String name = grammar.fresh("w") + "v";
        String middle = grammar.any("Search.range(1, 2)", grammar.leaf(scope));
        String sum = each(width, i -> name + i, " + ");
        String variables = each(width, i -> "do " + name + i + " = Down.to(" + -i + "); ", "");
        String parameters = each(width, i -> name + i + ": Int", ", ");
        String arguments = each(width, Integer::toString, ", ");
        return switch (grammar.choose(6)) {
            case 0, 1 ->
                variables + "(if " + name + "0 < 1 then (" + "do Down.to(0); ".repeat(2 * width) + middle
                        + ") else 0) + " + sum;
            case 2 -> "{ def go(" + parameters + "): Int = " + middle + " + " + sum + " }.go(" + arguments + ")";
            case 3 -> variables + "do " + name + " = fun() => " + sum + "; " + middle + " + " + name + "()";
            case 4 ->
                variables + "(do t: Int = try " + middle + " + Ask.ask(0) with { " + grammar.any("continue", "stop")
                        + " Ask.ask(_) => " + sum + " }; t)";
            default -> {
                grammar.declare("type Many" + name + " { mgc all(" + parameters + "): Int }");
                yield "(do t: Int = try Many" + name + ".all(" + arguments + ") with { "
                        + grammar.any("continue", "stop") + " Many" + name + ".all(" + each(width, i -> name + i, ", ")
                        + ") => " + middle + " + " + sum + " }; t)";
            }
        };
    }

    private static String each(int count, IntFunction<String> part, String separator) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }
}
