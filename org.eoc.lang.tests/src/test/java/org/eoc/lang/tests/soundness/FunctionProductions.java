package org.eoc.lang.tests.soundness;

import java.util.List;

/** Functions, handlers that are functions, effects as parameters and by name, and extensions. */
final class FunctionProductions implements Productions {
    /** What a leaf may raise where it has no atoms. */
    private static final String OF_LEAVES = "effect Failing[T] = Exception | Failure[T]\n"
            + "effect Leaves = Failing[Int] | Ask | Echo | Search | Source[Int]";

    private static final String HANDLERS = """
        def answering[R, effect E](n: Int, body: () -> R ! Ask | E): R ! E =
              try body() with { continue Ask.ask(k) => n + k }
        def orElse[R, effect E, effect F](body: () -> R ! Exception | E, other: () -> R ! F): R ! E | F =
          try body() with { stop Exception.throw() => other() }
        def feeding[A, effect E](item: A, body: () -> Int ! Source[A] | E): Int ! E =
              try body() with { continue Source[A].next() => item }
        def again[effect E](n: Int, body: () -> Int ! E1 | E): Int ! E =
          try body() with { stop E1.throw() => if n < 1 then 0 else again(n - 1, body) }
        def through[F <: () -> Int](f: F): Int ! F.apply = answering(2, f)
        def narrowing[effect E](body: () -> Int ! E): Int ! E | Ask2 =
              try body() with { continue Ask1.ask(k) => Ask2.ask(k) }\
        """;

    private static final String CARRIERS = """
        type Flow[T, effect E] {
          abs next(): T ! E
          def both(): (T, T) ! E = (this.next(), pull(this))
          def map[B, effect F](f: (T) -> B ! F): Flow[B, ! E | F] =
                do from = this; Flow[B, ! E | F] { def next() = f(from.next()) }
        }
        def pull[T, effect E](flow: Flow[T, E]): T ! E = flow.next()
        def flow[T, effect E](f: () -> T ! E): Flow[T, E] = Flow { def next() = f() }
        alias Thunk[effect E] = () -> Int ! E
        data Lazy[effect E] {
          case Now(value: Int)
          case Later(rest: Thunk[E])
          def force(): Int ! E = this match { case Now(n) => n  case Later(rest) => rest() }
        }\
        """;

    private static final String EXTENSIONS = """
        extend Int { def after[effect E](f: (Int) -> Int ! E): Int ! E = f(this + 1) }
        extend Ask { def twice(n: Int): Int ! Ask = this.ask(this.ask(n)) }
        extend Ask1 { def twice(n: Int): Int ! Ask1 = this.ask(n) * 2 }
        extend[J <: Job] Box[J] { def runIt(): Int ! J.run = this.get().run() }
        extend[T] Option[T] { def plus(other: T): List[T] = this.toList() + [other] }\
        """;

    private final Grammar grammar;

    FunctionProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<Production> all() {
        return List.of(
                new Production(1, this::topLevel),
                new Production(1, this::local),
                new Production(1, this::asValue),
                new Production(2, this::handler),
                new Production(1, this::carried),
                new Production(1, this::extension));
    }

    /** Declares a function from Int to Int, and gives its name. */
    private String declared(Scope scope) {
        grammar.declare(OF_LEAVES);
        grammar.note(Feature.FUNCTION);
        String name = grammar.fresh("f");
        Scope inner = scope.closed().with("n");
        boolean named = grammar.choose(3) < 2;
        if (named) {
            grammar.note(Feature.NAMED_EFFECT);
        }
        grammar.declare("def " + name + "(n: Int): Int ! "
                + (named
                        ? "Leaves = if n != 2 then " + grammar.leaf(inner) + " else " + name + "(n - 1) + 1"
                        : "any = " + grammar.number(inner)));
        return name;
    }

    private String topLevel(Scope scope) {
        return grammar.attempt(declared(scope) + "(" + grammar.leaf(scope) + ")", scope);
    }

    /** Its effect is inferred, though it calls itself, perhaps under a handler. */
    private String local(Scope scope) {
        grammar.note(Feature.LOCAL_FUNCTION);
        String name = grammar.fresh("f");
        String again = name + "(" + name + "n - 1)";
        Scope step = scope.deeper().with(name + "n", again);
        return "do def " + name + "(" + name + "n: Int): Int = if " + name + "n < 1 then " + grammar.leaf(scope)
                + " else "
                + (grammar.choose(2) == 0 ? again + " + " + grammar.leaf(step) : grammar.attempt(again, step)) + "; "
                + grammar.number(scope.with(name + "(0)")) + " + "
                + grammar.any(name + "(1)", "[1].map(" + name + ").sum()");
    }

    private String asValue(Scope scope) {
        grammar.declare("def same[T](x: T): T = x");
        grammar.note(Feature.FUNCTION_AS_VALUE);
        String function = declared(scope);
        String name = grammar.fresh("g");
        return grammar.any(
                                "[" + function + ", same[Int], fun(n: Int) => n].map(fun(#) => #(2)).sum()",
                                "do # = State.new(" + function + "); do #.set(same); #.get()(2)",
                                "[2].map(same).map(" + function + ").map(Some).flatMap(fun(#) => #.toList()).sum()",
                                "(if Chooser.choose() then " + function + " else same[Int])(1)")
                        .replace("#", name)
                + " + " + grammar.number(scope);
    }

    private String handler(Scope scope) {
        grammar.declare(HANDLERS);
        grammar.note(Feature.HANDLER_FUNCTION);
        String body = "fun() => " + grammar.number(scope) + " + "
                + grammar.any("Ask1.ask(1)", "E1.throw[Int]()", "Counter.next()", "0");
        String leaf = grammar.leaf(scope);
        return grammar.any(
                "answering(" + leaf + ", " + body + ")",
                "orElse(" + body + ", fun() => " + leaf + ")",
                "feeding(" + leaf + ", " + body + ")",
                "again(1, " + body + ")",
                "through(" + body + ")",
                "narrowing(" + body + ")",
                "answering[_, _](1, " + body + ")",
                "attempt(" + body + ").getOrElse(5)");
    }

    private String carried(Scope scope) {
        grammar.declare(CARRIERS);
        grammar.note(Feature.TYPE_WITH_EFFECT_PARAMETER);
        String name = grammar.fresh("g");
        String body = grammar.number(scope);
        return grammar.any(
                "flow(fun() => " + body + ").both().second()",
                "pull(flow(fun() => " + body + ").map(fun(" + name + ") => " + grammar.leaf(scope.with(name)) + "))",
                "pull(Flow { def next(): Int = " + body + " })",
                "Later(fun() => " + body + ").force()",
                "do " + name + ": List[Lazy[! Ask]] = [Now(" + body + "), Later(fun() => Ask1.ask(1))]; " + name
                        + ".map(fun(it) => it.force()).sum()");
    }

    private String extension(Scope scope) {
        grammar.declare(EXTENSIONS);
        grammar.note(Feature.EXTENSION);
        String name = grammar.fresh("g");
        return switch (grammar.choose(4)) {
            case 0 ->
                "(" + grammar.leaf(scope) + ").after(fun(" + name + ") => " + grammar.number(scope.with(name)) + ")";
            case 1 -> grammar.attempt(grammar.any("Ask", "Ask1", "Ask2") + ".twice(1)", scope);
            case 2 -> "Box { def get() = Job { def run(): Int = " + grammar.number(scope) + " } }.runIt()";
            default -> "(" + grammar.any("Some(1)", "None") + " + " + grammar.number(scope) + ").sum()";
        };
    }
}
