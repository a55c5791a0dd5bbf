package org.eoc.lang.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Mutant;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generator has teeth: with any one part of a repair undone, it finds a program that breaks a claim. */
class TeethTest {
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
        repair 1         | rules/Filters        | mayCatch(clause.receiver(), clause.method(), call) | false
        its bounds       | rules/Filters        | wellFormedness.call(call).isEmpty()                | true
        repair 2         | rules/Filters        | other -> false                                     | other -> true
        repair 3         | rules/Filters        | !isCovariant(raised, parameters)                   | false
        repair 4         | rules/Signatures     | definitions == 1                        | definitions % 2 == 1
        repair 6         | rules/SignatureSums  | !above.isMagic()                                   | false
        its cuts         | rules/Subtyping      | wary == this                                       | false
        repair 7         | rules/Subtyping      | own.equals(others)                      | areEqual(own, others)
        a cycle as any   | rules/Simplification | leastSolution(call)            | Approximation.exactly(Effect.ANY)
        a cycle in bounds| rules/Promotion      | graph.hasCycleThrough(this::restsOnItself)         | false
        no subsumption   | checker/HandlerRules | ? found : effect                                   | ? found : found
        """)
    void undoingARepairBreaksAClaim(String repair, String name, String right, String wrong, @TempDir Path scratch)
            throws Exception {
        Cli hunt = Mutant.of(scratch, name, right, wrong).run(Hunt.class);
        assertTrue(hunt.out().startsWith("unsound"), () -> repair + ": " + hunt);
    }
}
