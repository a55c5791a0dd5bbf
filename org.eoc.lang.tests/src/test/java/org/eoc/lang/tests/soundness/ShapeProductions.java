package org.eoc.lang.tests.soundness;

import java.util.List;
import org.eoc.lang.source.Code;

/** Structural types, and types whose parents or bounds mention them. */
final class ShapeProductions implements Productions {
    private static final String TYPES = """
        type Takes[T] { def put(x: T): Int = this.use(x)  abs use(x: T): Int ! pure }
        type Signals[T] { mgc signal[X <: T](x: X): Int }
        type Holds[T]""";

    /** Each row spells one type in several ways. */
    private static final List<List<String>> SPELLINGS = List.of(
            List.of("() -> Int ! pure", "{ abs apply(): Int ! pure }", "() -> Int ! Tag.tag"),
            List.of("() -> Int ! Echo", "() -> Int ! Wide.echo", "() -> Int ! Echo.echo[Int] | Echo"),
            List.of("Tag", "Tag { def tag(): Int }", "Tag & Tag"),
            List.of("{ abs id[A](a: A): A ! pure }", "{ abs id[B <: Object](b: B): B ! pure }"),
            List.of("{ abs a(): Int  abs b(): Int }", "{ abs b(): Int ! any  abs a(): Int }"));

    private final Grammar grammar;

    ShapeProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<Production> all() {
        return List.of(
                new Production(1, this::structuralParameter),
                new Production(1, this::structuralArgument),
                new Production(2, this::namedByItsParent),
                new Production(1, this::namedByItsBound));
    }

    private String structuralParameter(Scope scope) {
        grammar.note(Feature.STRUCTURAL_TYPE);
        String type = grammar.any("", "Tag ") + "{ abs size(n: Int): Int }";
        String header = grammar.any("(s: " + type + ")", "[S <: " + type + "](s: S)");
        String count = grammar.fresh("n");
        return "{ def go" + header + ": Int = " + grammar.attempt("s.size(2)", scope) + " }.go("
                + grammar.any("Tag", "Tag & P1") + " { def size(" + count + ": Int): Int = "
                + grammar.number(scope.with(count)) + " })";
    }

    /** A clause catches by a structural type, which is spelt another way in the call, or is another type. */
    private String structuralArgument(Scope scope) {
        grammar.note(Feature.STRUCTURAL_TYPE);
        List<String> raised = grammar.any(SPELLINGS);
        List<String> caught = grammar.any(List.of(raised, grammar.any(SPELLINGS)));
        String argument = grammar.any(raised);
        return "{ def go[S](): Int = try (do Failure[" + grammar.any(argument, "S")
                + "].fail(); 1) with { stop Failure[" + grammar.any(caught) + "].fail() => " + grammar.number(scope)
                + " } }.go[" + argument + "]()";
    }

    private String namedByItsParent(Scope scope) {
        grammar.declare(TYPES);
        grammar.note(Feature.PARENT_NAMES_CHILD);
        String name = grammar.fresh("Child");
        String named = grammar.any(name, name + "Sub");
        String holder = "Holds["
                + grammar.any(
                        named,
                        named + " { def put(x: Int): Int }",
                        named + " { def put(x) }",
                        "() -> Int ! " + named,
                        "() -> Int ! " + named + ".signal",
                        "List[" + named + "]")
                + "]";
        String others = "Takes[Int] & Signals[Int]";
        String child = "type " + name + " <: " + grammar.any(others + " & " + holder, holder + " & " + others)
                + " { def use(" + grammar.any("x: Int", "x") + ") = x + 1 }\n";
        String below = "type " + name + "Sub <: " + name + grammar.any("", " { def put(x) = 7 }") + "\n";
        grammar.declare(grammar.any(child + below, below + child));
        return use(grammar.any(name, name + "Sub"), scope);
    }

    private String namedByItsBound(Scope scope) {
        grammar.declare(TYPES);
        grammar.note(Feature.PARENT_NAMES_CHILD);
        return "{ def go[C <: Takes[Int] & Signals[Int] { abs again(): Int ! C.signal }](c: C): Int = "
                + use("c", scope) + " }.go(Takes[Int] & Signals[Int] { def use(x) = x  def again(): Int = 4 })";
    }

    /** Now and then with an argument of the wrong type, which the checker must refuse. */
    private String use(String receiver, Scope scope) {
        String argument = grammar.leaf(scope);
        if (grammar.choose(12) == 11) {
            grammar.risk(Code.TYPE_MISMATCH);
            return receiver + ".put(\"s\")";
        }
        return grammar.any(
                receiver + ".put(" + argument + ")",
                "try " + receiver + ".signal(" + argument + ") with { continue Signals[Int].signal(x) => x }");
    }
}
