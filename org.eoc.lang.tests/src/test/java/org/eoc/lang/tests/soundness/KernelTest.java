package org.eoc.lang.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eoc.lang.checker.Kernel;
import org.eoc.lang.checker.Refusal;
import org.eoc.lang.cli.Main;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.CallEffect;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Guarded;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.NamedValue;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.Span;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Mutant;
import org.eoc.lang.tests.support.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The kernel refuses core that elaboration should never make, in the product and at the place of the fault. */
class KernelTest {
    private final CheckedProgram program = Programs.valid("""
        main chooses = Chooser.choose()
        main handles = try Exception.throw[Bool]() with { stop Exception.throw() => Chooser.choose() }
        """);
    private final Prelude prelude = program.prelude();
    private final Definition chooses = program.root().mains().get(0);
    private final Try handles = (Try) program.root().mains().get(1).body();
    private final Span span = chooses.span();

    private void assertRefused(String reason, Computation term, Effect claimed) {
        Refusal refusal = assertThrows(
                Refusal.class, () -> new Kernel(prelude).definition(span, term, ObjectType.OBJECT, claimed));
        assertTrue(refusal.getMessage().contains(reason), refusal.getMessage());
    }

    private Computation objectWith(Type result, Effect effect, Computation body) {
        MethodType type = new MethodType(List.of(), List.of(), List.of(), result, effect);
        return new Return(
                new ObjectValue(
                        List.of(), List.of(new MethodDefinition("m", type, Variable.wildcard(), List.of(), body))),
                span);
    }

    private Try handlesWith(Guarded guarded, Effect ofClause) {
        Handler handler = handles.handler();
        Clause old = handler.clauses().get(0);
        Clause clause = new Clause(
                old.mode(),
                old.receiver(),
                old.method(),
                old.typeParameters(),
                old.self(),
                old.parameters(),
                old.body(),
                ofClause,
                old.span());
        return new Try(handles.body(), new Handler(List.of(clause), handler.last(), handler.type(), guarded), span);
    }

    @Test
    void aClaimedEffectIsNotBelieved() {
        assertRefused("Chooser.choose is not below pure", chooses.body(), Effect.PURE);
        assertRefused("Chooser.choose is not below pure", handles, Effect.PURE);
    }

    @Test
    void norIsWhatAHandlerRecords() {
        Effect ofBody = handles.handler().guarded().effect();
        assertRefused("(t-stop)", handlesWith(handles.handler().guarded(), Effect.PURE), Effect.PURE);
        assertRefused("(t-try)", handlesWith(new Guarded(ofBody, Effect.PURE), chooses.effect()), Effect.PURE);
        assertRefused("(t-try)", handlesWith(new Guarded(Effect.PURE, ofBody), chooses.effect()), Effect.ANY);
    }

    @Test
    void norIsTheUseOfAVal() {
        assertRefused("(t-val)", new NamedComputation(span, prelude.boolType(), chooses.body(), span), Effect.ANY);
        assertRefused("(t-val)", new Return(new NamedValue(span, prelude.intType(), prelude.unit()), span), Effect.ANY);
    }

    @Test
    void whatStandsForAnErrorFitsNothing() {
        assertRefused("has no method", objectWith(prelude.boolType(), Effect.INVALID, chooses.body()), Effect.ANY);
        assertRefused("is not below ?", objectWith(InvalidType.INSTANCE, Effect.ANY, chooses.body()), Effect.ANY);
    }

    @Test
    void anIllFormedEffectDoesNotPass() {
        Effect illFormed = Effect.of(new CallEffect(prelude.intType(), "run", List.of()));
        assertRefused("`Int.run` is not well formed", chooses.body(), illFormed);
        assertRefused(
                "`Int.run` is not well formed", handlesWith(handles.handler().guarded(), illFormed), Effect.ANY);
    }

    @Test
    void aTypeVariableMustBeInScope() {
        TypeVariable stray = new TypeVariable("X", () -> ObjectType.OBJECT);
        assertRefused(
                "not in scope",
                new Call(prelude.object("Exception"), "throw", List.of(stray), List.of(), span),
                Effect.ANY);
    }

    @Test
    void aFaultOfElaborationIsAnInternalErrorAndNothingRuns(@TempDir Path scratch) throws Exception {
        Mutant lax = Mutant.of(
                scratch, "validation/EffectBlame", "!file.rules().subtyping().isSubeffect(atom, covered)", "false");
        Path file = Files.writeString(
                scratch.resolve("a.eoc"), "type T { def quiet(): Unit =\n  Console.print(\"ran\") }\nmain = T.quiet()");
        for (String command : List.of("run", "check")) {
            assertEquals(
                    new Cli(
                            70,
                            "",
                            "eoc: internal error, please report it: the core checker refuses the elaborated program at "
                                    + file.toRealPath()
                                    + ":2:3: (t-meth) does not apply: Console.print is not below pure\n"),
                    lax.run(Main.class, command, file.toString()));
        }
        Files.writeString(scratch.resolve("b.eoc"), "main = nothing");
        Cli folder = lax.run(Main.class, "check", scratch.toString());
        assertEquals(1, folder.status());
        assertTrue(folder.err().contains("error[unresolved-name]"), folder.err());
    }
}
