package org.eoc.lang.tests.soundness;

import java.util.List;

/** Magic methods and clauses with bounded type parameters, and objects that are narrower than their static types. */
final class BoundProductions implements Productions {
    private static final String TYPES = """
        type Bounded[T] { mgc op[X <: T](x: X): Int }
        type OfJobs <: Bounded[Job]
        type Paired { mgc both[X, Y <: Box[X]](y: Y): Int }
        type Log { mgc log[X](x: X): Int }
        type Quiet { abs hush(): Int ! pure }""";

    /** A bound, what a clause can do with an `x` that has it, and values that have it. */
    private record Bound(String type, List<String> uses, List<String> values) {}

    /** The effect of a method `put[Z <: Quiet]`, and some that are below it, each with a body that has it. */
    private record Sink(String effect, List<String> narrower) {}

    private static final List<String> ANY_USES = List.of("1", "Log.log[X](x)", "Log.log([x])");
    private static final List<Bound> BOUNDS = List.of(
            new Bound("Object", ANY_USES, List.of("3", "Tag")),
            new Bound("Int", List.of("x + 1", "Log.log(x)"), List.of("3")),
            new Bound(
                    "Job",
                    List.of("x.run()", "Bounded[Job].op[X](x)"),
                    List.of("Job { def run() = 1 }", "Job { def run() = Search.range(1, 2) }")),
            new Bound("Chore", List.of("x.run()"), List.of("Chore { def run() = Ask1.ask(1) }")),
            new Bound("Exception", List.of("x.throw[Int]()", "Log.log(x)"), List.of("E1", "E3")));
    private static final List<Sink> SINKS = List.of(
            new Sink("Log", List.of("Log.log[Z] = Log.log(z)", "Log.log[List[Z]] = Log.log([z])", "pure = 1")),
            new Sink(
                    "Log.log[{ abs reverse(): { abs size(): Int ! pure } ! pure }]",
                    List.of("Log.log[List[Z]] = Log.log([z])")),
            new Sink("Exception", List.of("E1.throw[Z] = do E1.throw[Z](); 1", "E2.throw[Box[Z]] = 2", "Z.hush = 3")),
            new Sink(
                    "Failure[() -> Int ! pure].fail",
                    List.of("Failure[() -> Int ! Z.hush].fail = 1", "Failure[() -> Int ! pure].fail = 2")),
            new Sink("any", List.of("Failure[Z].fail = do Failure[Z].fail(); 1", "Z.hush = z.hush()")));

    private final Grammar grammar;

    BoundProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<Production> all() {
        return List.of(
                new Production(2, this::bounded),
                new Production(1, this::dependent),
                new Production(2, this::narrowed));
    }

    /** A call on `Bounded[…]`, where the clause's type argument may be another than the receiver's. */
    private String bounded(Scope scope) {
        grammar.declare(TYPES);
        grammar.note(Feature.BOUNDED_CLAUSE);
        Bound raised = grammar.any(BOUNDS);
        Bound caught = grammar.any(List.of(raised, grammar.any(BOUNDS)));
        String receiver = caught.type().equals("Job") ? grammar.any("Bounded[Job]", "OfJobs") : of(caught.type());
        String clause = grammar.any("continue ", "stop ") + receiver + ".op[X](x) => " + grammar.any(caught.uses());
        String call = grammar.any(of("Y") + ".op[Y](y)", of(raised.type()) + ".op(y)");
        String attempt = "(do t: Int = try " + call + " with { " + clause + " }; t)";
        return "{ def go[Y <: " + grammar.any(raised.type(), call.startsWith(of("Y")) ? "Object" : raised.type())
                + "](y: Y): Int = " + attempt + " + " + grammar.leaf(scope) + " }.go"
                + grammar.any("", "[" + raised.type() + "]") + "(" + grammar.any(raised.values()) + ")";
    }

    private static String of(String bound) {
        return "Bounded[" + bound + "]";
    }

    /** One type parameter's bound mentions another, and the call is behind a function. */
    private String dependent(Scope scope) {
        grammar.declare(TYPES);
        grammar.note(Feature.BOUNDED_CLAUSE);
        String call = "Paired.both(Box[Int] { def get() = 5 })";
        String use = grammar.any("Log.log(y.get())", "Log.log[Y](y)", "Paired.both[X, Y](y)", grammar.leaf(scope));
        return "{ def go[F <: () -> Int" + grammar.any("", " ! Paired.both[Int, Box[Int]]") + "](f: F): Int = try "
                + grammar.any("f()", call) + " with { continue Paired.both[X, Y](y) => " + use + " } }.go(fun() => "
                + call + ")";
    }

    /** A step puts an object for a variable in a `try`, and so narrows the effect of its body or of a clause. */
    private String narrowed(Scope scope) {
        grammar.declare(TYPES);
        grammar.declare("type Relay { mgc pass[Z <: Quiet](z: Z): Int }");
        grammar.note(Feature.NARROWED_EFFECT);
        Sink sink = grammar.any(SINKS);
        String type = "{ abs put[Z <: Quiet](z: Z): Int ! " + sink.effect() + " }";
        String quiet = "Quiet { def hush() = 0 }";
        String guarded = grammar.any(
                grammar.attempt("s.put[Z](z)", scope),
                "try s.put[Z](z) with { stop " + grammar.any("Failure[Bool].fail", "E2.throw") + "() => Ask2.ask(1) }");
        String body = grammar.choose(2) == 0
                ? "try Relay.pass(" + quiet + ") with { continue Relay.pass[Z](z) => s.put[Z](z) }"
                : "{ def k[Z <: Quiet](z: Z): Int = " + guarded + " }.k(" + quiet + ")";
        String header = grammar.any("(s: " + type + ")", "[S <: " + type + "](s: S)");
        return "{ def go" + header + ": Int = " + body + " }.go({ def put[Z <: Quiet](z: Z): Int ! "
                + grammar.any(sink.narrower()) + " })";
    }
}
