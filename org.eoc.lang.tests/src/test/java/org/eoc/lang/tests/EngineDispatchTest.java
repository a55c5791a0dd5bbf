package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.RefValue;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.debug.Inspection;
import org.eoc.lang.debug.StopPoints;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.ir.Routine;
import org.eoc.lang.fast.lowering.Lowering;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Engines;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.Collected;
import org.eoc.lang.run.Run;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ModifierSupport;
import org.junit.platform.commons.support.ReflectionSupport;

/** Fails on a kind of core term or of operation that an engine or the debugger lacks. A new kind needs a use here. */
class EngineDispatchTest {
    private static final CheckedProgram SAMPLE = Programs.valid("""
        type Tick { mgc next[X](x: X): Int }
        type A { def get(): Int = 1 }
        type B <: A { def get(): Int = 2 }
        val text = "a"
        val sum = 1 + 2
        main = do a: A = if Chooser.choose() then A else B; do n = a.get();
          do f = fun(m: Int) => do k = m / 2;
            try k + n + sum + Tick.next([text]) with { stop Tick.next(x) => k + n };
          do Chooser.choose(); [f, f].map(fun(g) => g(4))
        """);
    private static final Computation MAIN = SAMPLE.root().mains().get(0).body();
    private static final MonadStack STACK = MonadStack.of(Layer.DISTRIBUTION);

    @Test
    void theSampleHasEveryKindOfTermButACell() {
        assertEquals(Set.of(RefValue.class), lacking(Term.class, List.of(MAIN)));
    }

    @Test
    void theSampleIsLoweredToEveryKindOfOperation() {
        List<Routine> routines =
                Lowering.lower(MAIN, SAMPLE.prelude(), STACK).unit().routines();
        assertEquals(Set.of(), lacking(Op.class, Lists.transform(routines, Routine::body)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"reference", "fast"})
    void eachEngineRunsIt(String engine) throws UsageException {
        Collected collected = new Collected(STACK);
        RunRequest request = new RunPlan(SAMPLE, SAMPLE.main(""), STACK, RunOptions.parse(Map.of("engine", engine)))
                .request(0, collected);
        RunResult result = new Run(Engines.choose(request), request, collected).execute();
        assertEquals(List.of("1/2: [3, 3]", "1/2: [4, 4]"), collected.lines(result, request.options()));
    }

    @Test
    void theDebuggerFindsItsStopPoints() {
        Path file = Path.of(MAIN.span().file().name());
        assertEquals(7, new StopPoints(SAMPLE).at(file, 7).orElseThrow().line());
    }

    @Test
    void theDebuggerInspectsEveryKindOfValue() throws UsageException {
        CheckedProgram program = Programs.valid("""
            type T { def take(n: Int, s: String, r: Ref[Int], o: Object): Int = n }
            val text = "a"
            main = do r = State.new(1); T.take(1, text, r, Object { def me(): Object = this })
            """);
        RunPlan plan = RunPlan.of(program, program.main(""), "state", List.of(), Map.of(), Span::toString);
        Node call = new Trace(plan.request(0, new Collected(plan.stack())), 100, () -> {})
                .rounds().stream()
                        .map(round -> round.get(0))
                        .filter(node -> node.running().orElseThrow().active() instanceof Call found
                                && "take".equals(found.method()))
                        .findFirst()
                        .orElseThrow();
        List<Inspection> arguments = Inspection.ofRedex(call).subList(1, 5);
        assertEquals(List.of("Int", "String", "Ref"), Lists.transform(arguments.subList(0, 3), Inspection::type));
        assertEquals(List.of(""), Lists.transform(arguments.get(3).parts().get(), Inspection::type));
        assertEquals(
                Set.of(),
                lacking(Value.class, List.of(call.running().orElseThrow().active())));
    }

    /** The kinds of the sealed family that the roots do not hold. */
    private static Set<Class<?>> lacking(Class<?> family, List<?> roots) {
        Set<Class<?>> kinds = new HashSet<>();
        Traverser.<Class<?>>forGraph(type -> type.isSealed() ? List.of(type.getPermittedSubclasses()) : List.of())
                .breadthFirst(family)
                .forEach(kinds::add);
        kinds.removeIf(Class::isSealed);
        Set<Object> seen = Sets.newIdentityHashSet();
        Deque<Object> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            Object part = waiting.pop();
            kinds.remove(part.getClass());
            if (part instanceof List<?> parts) {
                waiting.addAll(parts);
            } else if (part.getClass().getPackage() == family.getPackage()
                    && !(part instanceof Type)
                    && seen.add(part)) {
                ReflectionSupport.findFields(
                                part.getClass(), ModifierSupport::isNotStatic, HierarchyTraversalMode.TOP_DOWN)
                        .forEach(field -> ReflectionSupport.tryToReadFieldValue(field, part)
                                .toOptional()
                                .ifPresent(waiting::add));
            }
        }
        return kinds;
    }
}
