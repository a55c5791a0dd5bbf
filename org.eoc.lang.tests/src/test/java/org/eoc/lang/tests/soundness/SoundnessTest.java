package org.eoc.lang.tests.soundness;

import java.util.Iterator;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.DeepStack;

/**
 * The properties, on generated programs. For a longer run, set {@code jqwik.tries.default}; for other programs,
 * {@code eoc.salt}.
 */
class SoundnessTest {
    private static final int CHOICES = 300;
    private static final int WIDEST_CHOICE = 240;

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
        DeepStack.run(() -> {
            Claims.isSound(program.get());
            Claims.enginesAgree(program.get());
            Claims.approximationsOnlyGrow(program.get());
            Claims.survivesPrinting(program.get());
        });
    }
}
