package org.eoc.lang.tests.soundness;

import java.util.List;
import org.eoc.lang.source.Code;

/** Effects that refer to each other, so that simplifying them comes round again once a run has put types in. */
final class CycleProductions implements Productions {
    private static final String AGAIN = "Y.m[Y]";
    private static final String INSIDE = "Failure[() -> Int ! Y.m[Y]].fail";

    /** The effect of an abstract method, and some that may override it. */
    private record Family(String above, List<String> below) {}

    private static final List<Family> FAMILIES = List.of(
            new Family("pure", List.of("pure", AGAIN, "Y.n[Y]")),
            new Family("Ask", List.of(AGAIN, AGAIN + " | Ask1", "Y.n[Y] | Ask")),
            new Family("any", List.of(AGAIN, INSIDE, INSIDE + " | Y.n[Y]", "Y.n[Y] | Ask")),
            new Family(AGAIN + " | Y.n[Y]", List.of(AGAIN, "pure")));

    private final Grammar grammar;

    CycleProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<Production> all() {
        return List.of(
                new Production(2, this::inACaughtType),
                new Production(1, this::inACall),
                new Production(1, this::inABound),
                new Production(1, this::inACheck));
    }

    /** Declares a type with the methods `m` and `n`, and its subtype, whose name has `Sub` after it. */
    private String declare(Family family) {
        grammar.note(Feature.CYCLIC_EFFECT);
        String name = grammar.fresh("Knot");
        String header = "[Y <: " + name + "](y: Y): Int ! ";
        grammar.declare("type " + name + " { abs m" + header + family.above() + "  abs n" + header + family.above()
                + " }\ntype " + name + "Sub <: " + name + " { def m" + header + grammar.any(family.below())
                + " = 1  def n" + header + grammar.any(family.below()) + " = 2 }");
        return name;
    }

    /** Only the run knows X. A clause that the checker is sure of must catch, and one for another type must not. */
    private String inACaughtType(Scope scope) {
        grammar.declare("type Opens[T] { mgc open(): Int }");
        Family family = grammar.any(FAMILIES.subList(0, 3));
        String name = declare(family);
        boolean underABinder = grammar.choose(3) == 2;
        String shape = underABinder ? "{ abs k[Z <: X](): Int ! %s }" : "() -> Int ! %s";
        String own = underABinder ? "Z.m[Z]" : "X.m[X]";
        String raised = shape.formatted(grammar.any(own, own + " | " + family.above()));
        String first = shape.formatted(grammar.any("pure", "any", "Ask", "Failure[() -> Int ! pure].fail"));
        String second = shape.formatted(grammar.any(family.above(), own, own.replace(".m", ".n")));
        return "{ def go[X <: " + name + "](): Int = try Opens[" + raised + "].open() with { continue Opens[" + first
                + "].open() => 1  continue Opens[" + second + "].open() => " + grammar.leaf(scope) + "  continue Opens["
                + raised + "].open() => Search.range(3, 4) } }.go[" + name
                + "Sub]()";
    }

    /** The method declares the bound's effect, so only the run meets the cycle. */
    private String inACall(Scope scope) {
        Family family = grammar.any(FAMILIES);
        String name = declare(family);
        String effect = family.above().contains(AGAIN) ? "pure" : family.above();
        return grammar.attempt(
                "{ def go[X <: " + name + "](x: X): Int ! " + effect + " = x.m[X](x) }.go(" + name + "Sub)", scope);
    }

    /** A bound that names its own variable's effect allows any effect, so the checker must not take it for none. */
    private String inABound(Scope scope) {
        grammar.note(Feature.CYCLIC_EFFECT);
        boolean claimsPure = grammar.choose(12) == 11;
        if (claimsPure) {
            grammar.risk(Code.EFFECT_NOT_DECLARED);
        }
        return "{ def go[F <: () -> Int ! F.apply](f: F): Int "
                + (claimsPure ? "! pure = f()" : "= " + grammar.attempt("f()", scope)) + " }.go(fun(): Int => "
                + grammar.number(scope) + ")";
    }

    /** The check of a bound or an override that could rest on itself. */
    private String inACheck(Scope scope) {
        return switch (grammar.choose(4)) {
            case 0 -> inAParent(scope);
            case 1 -> inAnInheritedMethod(scope);
            case 2 -> inATypeArgument(scope);
            default -> inAnOverridesBound(scope);
        };
    }

    /** The overridden effect is the override's own, so only the ancestor above it can tell what is allowed. */
    private String inAParent(Scope scope) {
        grammar.note(Feature.CYCLIC_EFFECT);
        grammar.declare(
                "type Calm { abs rest(): Int ! Ask1 }\ntype Like[T <: Calm] <: Calm { abs rest(): Int ! T.rest }");
        String name = grammar.fresh("Self");
        boolean louder = grammar.choose(2) == 1;
        if (louder) {
            grammar.risk(Code.INVALID_OVERRIDE);
        }
        String rest = louder ? "Ask2 = Ask2.ask(1)" : grammar.any("pure = 1", "Ask1 = Ask1.ask(2)");
        grammar.declare("type " + name + " <: Like[" + name + "] { def rest(): Int ! " + rest + " }");
        return grammar.attempt("(do c: Calm = " + name + "; c.rest())", scope);
    }

    /** Now and then a type that raises more than the bounds below allow. */
    private String anyWorker() {
        grammar.note(Feature.CYCLIC_EFFECT);
        boolean louder = grammar.choose(2) == 1;
        if (louder) {
            grammar.risk(Code.BOUND_VIOLATED);
        }
        String name = grammar.fresh("Worker");
        grammar.declare("type " + name + " { def work(): Int ! "
                + (louder ? "Ask2 = Ask2.ask(1)" : "Ask1 = Ask1.ask(2)") + " }");
        return name;
    }

    /** The parent's method is within its ancestor's on the word of a bound that only the new type meets. */
    private String inAnInheritedMethod(Scope scope) {
        grammar.declare("type Shift { abs go(): Int ! Ask1 }\n"
            + "type Hires[Y <: Shift, X <: { abs work(): Int ! Y.go }] <: Shift { abs hand(): X ! pure  def go(): Int"
            + " ! X.work = this.hand().work() }");
        String worker = anyWorker();
        String name = grammar.fresh("Boss");
        grammar.declare("type " + name + " <: Hires[" + name + ", " + worker + "] { def hand(): " + worker + " = "
                + worker + " }");
        return grammar.attempt("(do s: Shift = " + name + "; s.go())", scope);
    }

    /** The bound passes its own variable to a method that gives the variable's effect back. */
    private String inATypeArgument(Scope scope) {
        String header = "h[Z <: { abs work(): Int ! Ask1 }](): Int ! ";
        grammar.declare("type Broker { abs " + header + "Ask1 }\ntype Mirror <: Broker { def " + header
                + "Z.work | Ask1 = 1 }");
        String worker = anyWorker();
        return grammar.attempt(
                "{ def go[H <: Broker, X <: { abs work(): Int ! H.h[X] }](x: X): Int ! Ask1 = x.work() }.go[Mirror, "
                        + worker + "](" + worker + ")",
                scope);
    }

    /** Under the override's bound, one that allows any effect looks the same. */
    private String inAnOverridesBound(Scope scope) {
        grammar.note(Feature.CYCLIC_EFFECT);
        boolean narrower = grammar.choose(2) == 1;
        if (narrower) {
            grammar.risk(Code.INVALID_OVERRIDE);
        }
        String name = grammar.fresh("Runs");
        String method = " go[F <: () -> Int ! %s](f: F): Int ! pure";
        grammar.declare("type " + name + " { abs" + method.formatted("F.apply") + " }\ntype " + name + "Sub <: " + name
                + " { def" + (narrower ? method.formatted("pure") + " = f()" : method.formatted("F.apply") + " = 1")
                + " }");
        return "(do r: " + name + " = " + name + "Sub; r.go(fun(): Int => " + grammar.number(scope) + "))";
    }
}
