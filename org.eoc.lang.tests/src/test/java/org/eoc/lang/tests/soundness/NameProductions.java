package org.eoc.lang.tests.soundness;

import java.util.List;

/** Expressions in which names hide each other, or are all that tells two values apart. */
final class NameProductions {
    private static final String FUNCTION = "(Int) -> Int ! pure";

    private final Grammar grammar;

    NameProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    /** One of two names, so that nested uses of this production hide each other too. */
    String shadowedVariable(Scope scope) {
        grammar.note(Feature.SHADOWED_VARIABLE);
        String name = grammar.any("u", "w");
        Scope inner = scope.with(name);
        String body = name + " + " + grammar.number(inner);
        return "do " + name + ": Int = " + grammar.leaf(scope) + "; "
                + grammar.any(
                        "(do " + name + ": Int = " + name + " + 1; " + body + ")",
                        "{ def go(" + name + ": Int): Int = " + body + " }.go(" + name + " + 2)",
                        "(do t: Int = try Ask.ask(5) with { continue Ask.ask(" + name + ") => " + body + " }; t)")
                + " + " + name;
    }

    /** The type argument that is meant shows in the text of a value, and in whether a clause catches. */
    String shadowedTypeVariable(Scope scope) {
        grammar.note(Feature.SHADOWED_TYPE_VARIABLE);
        String shown = "Text.of(Source[Z]).length()";
        String use = grammar.any(
                shown, "(do t: Int = try (do Failure[Z].fail(); 1) with { stop Failure[Bool].fail() => 2 }; t)");
        return "{ def go[Z](): Int = { def go[Z](): Int = " + use + " + " + grammar.number(scope) + " }.go["
                + grammar.any("Box[Z]", "Bool", "Z") + "]() + " + shown + " }.go[" + grammar.any("Int", "Bool") + "]()";
    }

    /**
     * Chooses between a function that a method has wrapped twice, so that a binder stands inside a copy of itself, and
     * the same written out, but for which binder each use refers to.
     */
    String nearTwins(Scope scope) {
        grammar.declare("""
            type Identity { def apply(n: Int): Int = n }
            type Sizer { def size[A](): Int = Text.of(Source[A]).length() }
            type Wrapper {
              def value(f: %1$s): %1$s = fun(x: Int) => f(x + 1)
              def generic(s: Sizer): Sizer = Sizer { def size[A](): Int ! pure = s.size[Box[A]]() }
            }""".formatted(FUNCTION));
        String name = grammar.fresh("f");
        String twice = name + "w";
        if (grammar.choose(3) < 2) {
            grammar.note(Feature.SHADOWED_VARIABLE);
            String written = "fun(a: Int) => (fun(b: Int) => Identity(" + grammar.any("a", "b") + " + 1))(a + 1)";
            return "do " + twice + " = Wrapper.value(Wrapper.value(Identity)); "
                    + either(name, FUNCTION, written, twice) + name + "(0) + " + grammar.number(scope);
        }
        grammar.note(Feature.SHADOWED_TYPE_VARIABLE);
        String written = "Sizer { def size[A](): Int ! pure = Sizer { def size[B](): Int ! pure = Sizer.size[Box["
                + grammar.any("A", "B") + "]]() }.size[Box[A]]() }";
        return "do " + twice + " = Wrapper.generic(Wrapper.generic(Sizer)); " + either(name, "Sizer", written, twice)
                + name + ".size[Int]() + " + grammar.number(scope);
    }

    private String either(String name, String type, String first, String second) {
        List<String> arms = grammar.choose(2) == 0 ? List.of(first, second) : List.of(second, first);
        return "do " + name + ": " + type + " = if Chooser.choose() then (" + arms.get(0) + ") else (" + arms.get(1)
                + "); ";
    }

    /** Each # is a name, and each % another. */
    String printedFunction(Scope scope) {
        grammar.note(Feature.PRINTED_FUNCTION);
        String held = grammar.fresh("h");
        return "do " + held + ": Int = " + grammar.leaf(scope) + "; "
                + printed(
                        scope,
                        grammar.any(
                                "fun(#: Int) => # + " + held,
                                "fun(#: Int) => fun(%: Int) => do # = % * #; # + 1",
                                "fun(#: Int) => do % = Ask.ask(#); " + held,
                                "fun(#: Int) => try Ask.ask(#) with { continue Ask.ask(%) => " + held
                                        + "  return % => % }",
                                "{ def #.apply(%: Int): Int = #(%) }"));
    }

    String printedObject(Scope scope) {
        grammar.note(Feature.PRINTED_OBJECT);
        return printed(
                scope,
                grammar.any(
                        "{ def id[T#](%: T#): T# = % }",
                        "Source[{ abs m[T#](%: T#): Int }]",
                        "Box[Object] { def #.get() = fun(%: Int) => 1 }",
                        "Tag { def #.show(): String = Text.of(fun(%: Int) => #.tag()) }",
                        "Pairs.of(State.new[Int](1), Options.some(fun(#: Int) => #))",
                        "P1 & Tag { def #.v(): Int = #.tag() }"));
    }

    /** Two branches have the value under names of their own, and both take its text. */
    private String printed(Scope scope, String template) {
        String name = grammar.fresh("o");
        return either(name, "Object", renamed(template), renamed(template))
                + grammar.any("Text.of(" + name + ").length() + ", "do Console.print(Text.of(" + name + ")); ")
                + grammar.number(scope);
    }

    private String renamed(String template) {
        return template.replace("#", grammar.any("a", "longer")).replace("%", grammar.any("b", "longest"));
    }
}
