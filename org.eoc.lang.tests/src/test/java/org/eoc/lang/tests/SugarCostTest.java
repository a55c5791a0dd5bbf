package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.util.List;
import java.util.Set;
import org.eoc.lang.fast.ir.Lowered;
import org.eoc.lang.fast.ir.Op;
import org.eoc.lang.fast.lowering.Lowering;
import org.eoc.lang.fast.passes.DeadCode;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.tests.support.Programs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sugar costs nothing at run time: its compiled code makes no object and dispatches on none. */
class SugarCostTest {
    private static final String TREES = """
        data Tree { case Leaf  case Node(left: Tree, key: Int, right: Tree) }
        val tree: Tree = Node(Leaf, 1, Node(Leaf, 2, Leaf))
        """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "def f(n: Int): Int = if n == 0 then 0 else f(n - 1)  main = f(3)",
                "extend Int { def f(): Int = if this == 0 then 0 else (this - 1).f() }  main = 3.f()",
                "main = do def f(n: Int): Int = if n == 0 then 0 else f(n - 1); f(3)",
                "def f(t: Tree): Int = t match { case Leaf => 0  case Node(l, k, r) => f(l) + k + f(r) }  main ="
                        + " f(tree)",
                """
                def f(a: Tree, b: Tree, n: Int): Int = (a, b) match {
                  case (Node(Leaf, k, _), Node(_, 2, _)) if k > n => k
                  case (_, Node(_, k, Node(_, _, _))) => k + n
                  case _ => n
                }
                main = f(tree, tree, 1)
                """
            })
    void noObjectIsMadeAndNoCallDispatches(String text) throws UsageException {
        assertEquals(List.of(), costsOf(TREES + text));
    }

    @Test
    void aClosureThatIsPassedOnHasBothCosts() throws UsageException {
        assertEquals(Set.of("New", "Send"), Set.copyOf(costsOf("""
            def call(k: Int, f: () -> Int ! pure): Int = f() + k
            def both(n: Int): Int = call(1, fun() => n + 1) + call(2, fun() => n + 2)
            main = both(1)
            """)));
    }

    private static List<String> costsOf(String text) throws UsageException {
        CheckedProgram program = Programs.valid(text);
        Lowered lowered = Lowering.lower(program.main("").body(), program.prelude(), MonadStack.of());
        DeadCode.remove(lowered.unit(), List.of(lowered.main(), lowered.show()));
        return Streams.stream(Traverser.forGraph(SugarCostTest::partsOf)
                        .breadthFirst(lowered.main().body()))
                .filter(op -> op instanceof Op.New || op instanceof Op.Send)
                .map(op -> op.getClass().getSimpleName())
                .toList();
    }

    private static List<Op> partsOf(Op op) {
        if (op instanceof Op.Let let) {
            return List.of(let.value(), let.body());
        }
        if (op instanceof Op.Branch branch) {
            return List.of(branch.yes(), branch.no());
        }
        return op instanceof Op.Invoke call ? List.of(call.routine().body()) : List.of();
    }
}
