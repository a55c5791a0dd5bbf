package org.eoc.lang.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.Span;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Runs;
import org.eoc.lang.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Equal branches merge, and no others. */
class MergingTest {
    private static final String LOOPS = """
        type M {
          def inner(): Int ! Search = do s = Search.range(0, 3); if s == 3 then s else this.inner()
          def outer(): Int ! Search = do s = this.inner(); if Search.range(0, 8) == 0 then s else this.outer()
          def kept(): Int ! Search =
            do k = Search.range(0, 2); do s = this.outer(); if k > 0 then k + s else this.kept()
          def deep(n: Int): Int ! Search = if n == 0 then this.outer() else 1 + this.deep(n - 1)
          def again(): Int ! Search = do s = this.deep(30); if Search.range(0, 1) == 0 then s else this.again()
        }
        """;

    @ParameterizedTest
    @ValueSource(strings = {"outer", "kept", "again"})
    void loopsInsideLoopsKeepNoMoreBranchesHoweverLongTheyRun(String loop) {
        List<Long> rounds = new ArrayList<>();
        EngineClaims.approximate(Programs.valid(LOOPS + "main = M." + loop + "()"), "fast", branches -> {
            assertTrue(rounds.size() < 20 || branches <= Collections.max(rounds), () -> branches + " after " + rounds);
            rounds.add(branches);
        });
        assertTrue(rounds.size() > 100);
    }

    @Test
    void aTraceMergesBranchesThatDifferInLostCells() {
        CheckedProgram program = Programs.valid("main = " + "do State.new(Chooser.choose()); ".repeat(20) + "0");
        Trace trace = new Trace(Runs.request(program, Claims.DISTRIBUTION, Map.of()), 200, () -> {});
        assertEquals(Trace.End.FINISHED, trace.end());
        assertEquals(2, trace.rounds().stream().mapToInt(List::size).max().orElseThrow());
    }

    @Test
    void aTraceMeetsThePrecisionAfterNormalizing() {
        CheckedProgram program =
                Programs.valid("main = if Random.flip(1, 1000) then 1 + 1 + 1 + 1 + 1 else Search.reject()");
        Map<String, String> options = Map.of("precision", "0.01", "normalize", "true");
        assertEquals(
                Trace.End.FINISHED,
                new Trace(Runs.request(program, Claims.DISTRIBUTION, options), 200, () -> {}).end());
    }

    /** Substitution renames the type binders that it passes, so no program builds the first of these terms. */
    @Test
    void aTypeVariableInsideItsOwnBinderIsTheInnerOne() {
        TypeVariable x = new TypeVariable("X", () -> ObjectType.OBJECT);
        TypeVariable a = new TypeVariable("A", () -> ObjectType.OBJECT);
        TypeVariable b = new TypeVariable("B", () -> ObjectType.OBJECT);
        assertTrue(AlphaEquivalence.holds(nested(x, x, x), nested(a, b, b)));
        assertFalse(AlphaEquivalence.holds(nested(x, x, x), nested(a, b, a)));
        assertFalse(AlphaEquivalence.holds(nested(a, b, a), nested(x, x, x)));
    }

    /** {@code { def m[outer]() = { def m[inner]() = this.m[used]() } }}. */
    private static Value nested(TypeVariable outer, TypeVariable inner, TypeVariable used) {
        Span span = Programs.valid("main = 0").root().mains().get(0).span();
        Variable self = Variable.named(Variable.THIS);
        Value object = generic(inner, self, new Call(self, "m", List.of(used), List.of(), span));
        return generic(outer, Variable.wildcard(), new Return(object, span));
    }

    private static Value generic(TypeVariable parameter, Variable self, Computation body) {
        MethodType type = new MethodType(List.of(parameter), List.of(), List.of(), ObjectType.OBJECT, Effect.ANY);
        return new ObjectValue(List.of(), List.of(new MethodDefinition("m", type, self, List.of(), body)));
    }
}
