package org.eoc.lang.tests.soundness;

import java.util.Iterator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import org.eoc.lang.source.DeepStack;

/** Generated models that need not end: the engines close in on one distribution, and merge about as well. */
class ModelsTest {
    private static final int CHOICES = 16;

    @Provide
    Arbitrary<Models.Model> models() {
        return Arbitraries.integers()
                .between(0, 59)
                .withDistribution(RandomDistribution.uniform())
                .withoutEdgeCases()
                .list()
                .ofSize(CHOICES)
                .map(choices -> {
                    Iterator<Integer> next = choices.iterator();
                    return new Models(bound -> (next.next() + Integer.getInteger("eoc.salt", 0)) % bound).model();
                });
    }

    @Property(seed = "2025", tries = 60, edgeCases = EdgeCasesMode.NONE)
    void theEnginesAgreeAndMerge(@ForAll("models") Models.Model model) {
        DeepStack.run(() -> EngineClaims.hold(model));
    }
}
