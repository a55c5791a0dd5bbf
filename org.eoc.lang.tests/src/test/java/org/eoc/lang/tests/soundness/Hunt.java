package org.eoc.lang.tests.soundness;

import java.util.Random;
import org.eoc.lang.checker.Refusal;
import org.eoc.lang.source.DeepStack;

/** A process that looks for an unsound program among the generated ones. It prints the first, or nothing. */
public final class Hunt {
    private static final int PROGRAMS = 3_000;

    private Hunt() {}

    public static void main(String[] arguments) {
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Generator.Generated text = new Generator(new Random(seed)::nextInt, false).program();
            try {
                DeepStack.run(() -> Claims.accepted(text).ifPresent(Claims::isSound));
            } catch (AssertionError failure) {
                System.out.println(failure.getMessage() + "\n" + text);
                return;
            } catch (Refusal refusal) {
                System.out.println("unsound: " + refusal.getMessage() + "\n" + text);
                return;
            }
        }
    }
}
