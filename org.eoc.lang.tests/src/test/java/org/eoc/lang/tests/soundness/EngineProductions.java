package org.eoc.lang.tests.soundness;

import java.util.List;
import java.util.function.Function;

/** Expressions that test the engines more than the checker. State, visitors and conditioning are written here. */
final class EngineProductions implements Productions {
    private final Grammar grammar;

    EngineProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<Production> all() {
        NameProductions names = new NameProductions(grammar);
        return List.of(
                new Production(1, this::cell),
                oneOf(List.of(this::scratchCell, this::cellsInEitherOrder, this::cellInACell, this::visitor)),
                oneOf(List.of(names::shadowedVariable, names::shadowedTypeVariable, names::nearTwins)),
                oneOf(List.of(names::printedFunction, names::printedObject)),
                oneOf(List.of(this::retryLoop, this::rareEvidence)),
                oneOf(List.of(this::visitor, new WideProductions(grammar)::any)));
    }

    private Production oneOf(List<Function<Scope, String>> ways) {
        return new Production(1, scope -> grammar.any(ways).apply(scope));
    }

    private String cell(Scope scope) {
        grammar.note(Feature.STATE);
        String name = grammar.fresh("x");
        return "do " + name + " = State.new[Int](" + grammar.leaf(scope) + "); "
                + grammar.number(scope.with(name + ".get()", "(do " + name + ".set(" + name + ".get() + 1); 0)"));
    }

    /** A cell that is lost after a choice, or is made in one branch only. */
    private String scratchCell(Scope scope) {
        grammar.note(Feature.STATE);
        grammar.note(Feature.UNREACHABLE_CELL);
        String made = grammar.any(
                "State.new[Bool](Chooser.choose())",
                "(if Chooser.choose() then (do State.new[Int](1); Unit) else Unit)",
                "State.new[Int](0).set(Search.range(1, 2))");
        return "do " + made + "; " + cell(scope);
    }

    /** Two branches that have the same cells at other addresses, held by a variable, a function or a handler. */
    private String cellsInEitherOrder(Scope scope) {
        grammar.note(Feature.STATE);
        String pair = grammar.fresh("x");
        String first = "do a = State.new[Int](1); ";
        String second = "do b = State.new[Int](" + (1 + grammar.choose(2)) + "); ";
        String other = grammar.any("Pairs.of(a, b)", "Pairs.of(b, a)", "Pairs.of(a, a)");
        String use = "(do %1$s.first().set(%1$s.first().get() + 3); %1$s.second().get())".formatted(pair);
        String rest = grammar.number(scope.with(use));
        return "do " + pair + " = if Chooser.choose() then (" + first + second + "Pairs.of(a, b)) else (" + second
                + first + other + "); "
                + grammar.any(
                        rest + " + " + use,
                        "do " + pair + "f = fun() => " + use + "; " + rest + " + " + pair + "f()",
                        "(do " + pair + "t: Int = try " + rest + " + Ask.ask(0) with { "
                                + grammar.any("continue", "stop") + " Ask.ask(_) => " + use + " }; " + pair + "t)");
    }

    /** A cell that only another cell reaches, and that is replaced. */
    private String cellInACell(Scope scope) {
        grammar.note(Feature.STATE);
        grammar.note(Feature.UNREACHABLE_CELL);
        String name = grammar.fresh("x");
        Scope inner = scope.with(
                name + ".get().get()",
                "(do " + name + ".set(State.new[Int](Search.range(1, 2))); 0)",
                "(do " + name + ".get().set(Search.range(3, 4)); 0)");
        return "do " + name + " = State.new[Ref[Int]](State.new[Int](0)); " + grammar.number(inner) + " + "
                + grammar.any(inner.atoms()) + " + " + name + ".get().get()";
    }

    /** One way for a visitor to declare, call and define a method. */
    private record Visit(String header, String call, String definition) {}

    /** Two families of visitors whose methods share their names, and may differ in all else. */
    private String visitor(Scope scope) {
        grammar.note(Feature.VISITOR);
        grammar.declare("type Visited[V] { abs accept(v: V): Int ! any }");
        String name = grammar.fresh("V");
        String visitor = visitors(name, scope);
        visitors(name + "b", scope.closed().deeper());
        String node = grammar.fresh("x");
        String stranger = name + "b" + grammar.any("leaf", "node");
        String visited = grammar.any(
                name + "leaf", name + "node", "if Chooser.choose() then " + name + "leaf else " + name + "node");
        return "do %1$s; do %2$s: Visited[%3$s] = %4$s; %2$s.accept(%5$s)"
                .formatted(stranger, node, name, visited, visitor);
    }

    /** Declares a visitor and its two kinds of node, and gives an object that is such a visitor. */
    private String visitors(String type, Scope scope) {
        String argument = grammar.fresh("k");
        StringBuilder headers = new StringBuilder();
        StringBuilder definitions = new StringBuilder();
        for (String method : List.of("leaf", "node")) {
            Visit visit = grammar.any(List.of(
                    new Visit("()", "()", "(): Int = "),
                    new Visit("(n: Int)", "(this.held())", "(K: Int): Int = K + "),
                    new Visit("(s: String)", "(\"abc\")", "(K: String): Int = K.length() + "),
                    new Visit("(m: Int, n: Int)", "(1, 2)", "(_: Int, K: Int): Int = K + "),
                    new Visit("[X]()", "[Bool]()", "[X](): Int = Text.of(None[Box[X]]).length() + ")));
            headers.append(" abs ").append(method).append(visit.header()).append(": Int ! any ");
            grammar.declare(
                    "type %1$s%2$s <: Visited[%1$s] { def held(): Int = 4  def accept(v: %1$s): Int = v.%2$s%3$s }"
                            .formatted(type, method, visit.call()));
            definitions.append(
                    " def " + method + visit.definition().replace("K", argument) + grammar.leaf(scope) + " ");
        }
        grammar.declare("type " + type + " {" + headers + "}");
        return type + " {" + definitions + "}";
    }

    /** It gives up after a few tries. {@link Models} has the loops that do not. */
    private String retryLoop(Scope scope) {
        grammar.note(Feature.RETRY_LOOP);
        String self = grammar.fresh("s");
        return ("{ def %1$s.again(%1$sn: Int): Int = do %1$sv: Int = %2$s; "
                        + "if %1$sn < 1 || Chooser.choose() then %1$sv else %1$s.again(%1$sn - 1) }.again(1)")
                .formatted(self, grammar.number(scope.deeper()));
    }

    private String rareEvidence(Scope scope) {
        grammar.note(Feature.RARE_EVIDENCE);
        return "do if Random.flip(1, " + grammar.any("10", "1000") + ") then Unit else Search.reject[Unit](); "
                + grammar.number(scope);
    }
}
