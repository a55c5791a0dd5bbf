package org.eoc.lang.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.AfterProperty;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.DeepStack;

/**
 * The properties, on generated programs. For a longer run, set {@code jqwik.tries.default}; for other programs,
 * {@code eoc.salt}.
 */
class SoundnessTest {
    private static final int CHOICES = 300;
    private static final int WIDEST_CHOICE = 240;

    private final Census census = new Census();

    /** A program is made from a list of choices, so shrinking the list shrinks the program. */
    @Provide
    Arbitrary<Generator.Generated> programs() {
        return Arbitraries.integers()
                .between(0, WIDEST_CHOICE - 1)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases()
                .list()
                .ofSize(CHOICES)
                .map(choices -> {
                    Iterator<Integer> next = choices.iterator();
                    int salt = Integer.getInteger("eoc.salt", 0);
                    return new Generator(bound -> next.hasNext() ? (next.next() + salt) % bound : 0).program();
                });
    }

    @Property(seed = "2025", edgeCases = EdgeCasesMode.NONE)
    void wellTypedProgramsKeepEveryProperty(@ForAll("programs") Generator.Generated generated) {
        Optional<CheckedProgram> program = Claims.accepted(generated);
        Assume.that(program.isPresent());
        census.count(generated, program.get());
        DeepStack.run(() -> {
            Claims.isSound(program.get());
            Claims.enginesAgree(program.get());
            Claims.approximationsOnlyGrow(program.get());
            Claims.survivesPrinting(program.get());
        });
    }

    @AfterProperty
    void everyFeatureOccurs() {
        System.out.print(census.report());
        assertEquals(List.of(), census.rareFeatures());
        assertFalse(census.clausesThatOnlyMayCatchAreRare());
    }
}
