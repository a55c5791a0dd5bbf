package org.eoc.lang.tests.soundness;

import java.util.List;

/** Data types, tuples, matching, and comparison by structure. */
final class DataProductions implements Productions {
    private static final String TYPES = """
        data Oops(by: Int) <: E1
        data Task(n: Int) <: Job & Tag { def run(): Int ! Ask = Ask1.ask(this.n()) }
        data Tree[T] <: Tag {
          case Leaf
          case Node(left: Tree[T], value: T, right: Tree[T])
          def sum[effect E](f: (T) -> Int ! E): Int ! E = this match {
            case Leaf => this.tag()
            case Node(Leaf, v, Leaf) => f(v)
            case Node(l, v, r) => l.sum(f) + f(v) + r.sum(f)
          }
        }
        data Question <: Ask1 { case Plain  case Loud(times: Int)  def show(): String = "?" }
        def least[data T](a: T, b: T): T = if b < a then b else a\
        """;

    private final Grammar grammar;
    private final DataModels models;

    DataProductions(Grammar grammar) {
        this.grammar = grammar;
        this.models = new DataModels(grammar);
    }

    @Override
    public List<Production> all() {
        return List.of(
                new Production(3, this::match),
                new Production(1, this::sharedArm),
                new Production(1, this::comparison),
                new Production(1, this::withMethods),
                new Production(1, this::tupleBinder),
                new Production(1, this::joined));
    }

    private String value(ModelType type, Scope scope) {
        return models.text(
                models.value(type, 3, () -> grammar.choose(3) == 2 ? grammar.leaf(scope) : grammar.any("0", "-1")));
    }

    private String match(Scope scope) {
        grammar.note(Feature.MATCH);
        ModelType type = models.type(2);
        String arms = String.join("  ", DataModels.several(1 + grammar.choose(3), () -> arm(type, scope.deeper())));
        String name = grammar.fresh("m");
        String match = name + " match { " + arms + "  case _ => " + grammar.number(scope) + " }";
        String subject = "do " + name + ": " + type.text() + " = " + value(type, scope) + "; ";
        return subject
                + grammar.any(
                        match,
                        "{ def go[S <: " + type.text() + "](" + name + ": S): Int = " + match + " }.go(" + name + ")");
    }

    private String arm(ModelType type, Scope scope) {
        ModelTerm pattern = models.pattern(type, 3);
        Scope inner = scope.with(pattern.variables().stream()
                .map(name -> "Text.of(" + name + ").length()")
                .toArray(String[]::new));
        return "case " + models.text(pattern) + guard(inner) + " => " + grammar.number(inner);
    }

    private String guard(Scope scope) {
        if (grammar.choose(3) < 2) {
            return "";
        }
        grammar.note(Feature.GUARD);
        return " if " + grammar.truth(scope.deeper());
    }

    /** The second arm is reached by several paths, with a variable, on a tuple that is never built. */
    private String sharedArm(Scope scope) {
        grammar.note(Feature.SHARED_ARM);
        String name = grammar.fresh("m");
        Scope inner = scope.with(name);
        return "([" + grammar.any("0", "1, 2") + "], " + grammar.truth(scope.deeper()) + ", " + grammar.leaf(scope)
                + ") match { case ([0], True, _) => " + grammar.leaf(scope) + "  case (_, _, " + name + ")"
                + guard(inner) + " => " + grammar.number(inner) + "  case _ => 3 }";
    }

    private String comparison(Scope scope) {
        grammar.declare(TYPES);
        grammar.note(Feature.COMPARISON_BY_STRUCTURE);
        ModelType type = ModelType.option(models.type(2));
        String name = grammar.fresh("m");
        String other = value(type, scope);
        return "do " + name + ": " + type.text() + " = " + value(type, scope) + "; if "
                + grammar.any(name, "least(" + name + ", " + other + ")")
                + grammar.any(" == ", " != ", " < ", " <= ", " > ", " >= ")
                + grammar.any(other, name) + " then " + grammar.number(scope) + " else Text.of(" + name + ").length()";
    }

    /** No type is written, so each value has to complete what the other leaves open. */
    private String joined(Scope scope) {
        grammar.note(Feature.JOINED_DATA);
        ModelType type = models.type(2);
        String form = grammar.any(
                "[%s, %s]",
                "if Chooser.choose() then %s else %s",
                "try %s with { stop E1.throw() => %s }",
                "Search.range(0, 1) match { case 0 => %s  case _ => %s }");
        return "Text.of(" + form.formatted(value(type, scope), value(type, scope)) + ").length()";
    }

    private String withMethods(Scope scope) {
        grammar.declare(TYPES);
        grammar.note(Feature.DATA_WITH_PARENTS);
        String name = grammar.fresh("m");
        String leaf = grammar.leaf(scope);
        return switch (grammar.choose(5)) {
            case 0 ->
                "try " + grammar.attempt("Oops(" + leaf + ").throw[Int]()", scope) + " with { stop " + name
                        + ": Oops.throw() => " + name + ".by() }";
            case 1 -> grammar.attempt("Loop.sum(2, Task(" + leaf + "))", scope);
            case 2 ->
                "try " + grammar.attempt(grammar.any("Plain", "Loud(" + leaf + ")") + ".ask(1)", scope)
                        + " with { continue " + name + ": Question.ask(_) => " + name
                        + " match { case Loud(n) => n  case Plain => Text.of([" + name + "]).length() } }";
            default ->
                grammar.any(
                                "Node(Leaf, " + leaf + ", Leaf)",
                                "Node(Node(Leaf, 1, Leaf), " + leaf + ", Leaf)",
                                "Leaf[Int]")
                        + ".sum(fun(" + name + ") => " + grammar.number(scope.with(name)) + ")";
        };
    }

    private String tupleBinder(Scope scope) {
        grammar.note(Feature.TUPLE_BINDER);
        String name = grammar.fresh("m");
        String binder = grammar.any("(#a, (#b, _, #c))", "(#a: Int, (#b, _: Object, #c): (Int, Unit, Int))")
                .replace("#", name);
        String tuple = "(" + grammar.leaf(scope) + ", (" + grammar.leaf(scope) + ", (), 3))";
        String body = grammar.number(scope.with(name + "a", name + "b", name + "c"));
        return grammar.any(
                "do " + binder + " = " + tuple + "; " + body,
                "[" + tuple + "].map(fun(" + binder + ") => " + body + ").sum()");
    }
}
