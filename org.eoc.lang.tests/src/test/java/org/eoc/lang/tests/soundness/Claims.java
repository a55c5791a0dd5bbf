package org.eoc.lang.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.MatchExpr;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.CoreSource;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.PureReduction;
import org.eoc.lang.run.outcome.Fractions;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Runs;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.SubjectReduction;
import org.eoc.lang.trace.Trace;

/** What must hold of every well-typed program. */
final class Claims {
    static final MonadStack LIST = MonadStack.of(Layer.LIST, Layer.EXCEPTION, Layer.STATE, Layer.OUTPUT);
    static final MonadStack DISTRIBUTION =
            MonadStack.of(Layer.DISTRIBUTION, Layer.EXCEPTION, Layer.STATE, Layer.OUTPUT);
    private static final int MOST_ROUNDS = 400;

    private Claims() {}

    /** Empty if the checker refuses the text, which it may do only for what the generator gets wrong on purpose. */
    static Optional<CheckedProgram> accepted(Generator.Generated generated) {
        CheckedProgram program = Programs.of(generated.text());
        program.diagnostics().stream()
                .filter(Diagnostic::isError)
                .forEach(error -> assertTrue(generated.risks().contains(error.code()), error::toString));
        return Optional.of(program).filter(found -> !found.hasErrors());
    }

    /** Progress, subject reduction at every step, and every raised effect within the static one. */
    static void isSound(CheckedProgram program) {
        Definition main = program.root().mains().get(0);
        Trace trace = new Trace(Runs.request(program, LIST, Map.of()), MOST_ROUNDS, () -> {});
        SubjectReduction checks = new SubjectReduction(program.prelude(), main.effect());
        PureReduction reduction = new PureReduction(program.prelude());
        for (Node node : Iterables.concat(trace.rounds())) {
            assertEquals(Optional.empty(), checks.of(node).failure(), () -> "unsound at step " + node.step());
            if (node.branch().configuration() instanceof Configuration.Wrong wrong) {
                assertTrue(
                        reduction.isMagic(wrong.call()), () -> "unsound: stuck at " + TermPrinter.brief(wrong.call()));
            }
        }
    }

    static void enginesAgree(CheckedProgram program) {
        EngineClaims.hold(program);
    }

    static void approximationsOnlyGrow(CheckedProgram program) {
        List<String> listed = List.of();
        Map<String, BigFraction> weighed = Map.of();
        for (int steps : List.of(0, 5, 12, 30, 80)) {
            Map<String, String> options = Map.of("steps", Integer.toString(steps));
            List<String> longer = Runs.lines(program, LIST, options).stream()
                    .filter(line -> !"(unfinished)".equals(line))
                    .toList();
            Iterator<String> rest = longer.iterator();
            assertTrue(
                    listed.stream().allMatch(line -> Iterators.contains(rest, line)),
                    "the list lost an outcome, or its order");
            listed = longer;

            Map<String, BigFraction> heavier = Runs.lines(program, DISTRIBUTION, options).stream()
                    .map(line -> line.split(": ", 2))
                    .filter(parts -> !"(unfinished)".equals(parts[1]))
                    .collect(Collectors.toMap(parts -> parts[1], parts -> Fractions.parse(parts[0])
                            .orElseThrow()));
            weighed.forEach((outcome, weight) ->
                    assertTrue(heavier.getOrDefault(outcome, BigFraction.ZERO).compareTo(weight) >= 0, outcome));
            weighed = heavier;
        }
    }

    /** The core, printed and read again, prints the same, and has the same type, effect and outcomes. */
    static void survivesPrinting(CheckedProgram program) {
        String core = new CoreSource(program).text();
        CheckedProgram again = Programs.valid(core);
        assertEquals(unnumbered(core), unnumbered(new CoreSource(again).text()));
        // A match has the effect of all its arms, while its core may show that some are never taken.
        Declaration main = Iterables.getLast(program.root().resource().program().getDeclarations());
        if (EcoreUtil2.getAllContentsOfType(main, MatchExpr.class).isEmpty()) {
            assertEquals(
                    unnumbered(program.root().mains().get(0).effect().toString()),
                    unnumbered(again.root().mains().get(0).effect().toString()));
        }
        assertEquals(outcomesWithoutEffects(program), outcomesWithoutEffects(again));
    }

    /** The core has its effects simplified, and a run prints those in a value's type arguments as they stand. */
    private static List<String> outcomesWithoutEffects(CheckedProgram program) {
        return Mapping.of(
                Runs.lines(program, LIST, Map.of("engine", "reference")),
                line -> line.replaceAll(" [!|] [\\w.]+(\\[\\w+])?", ""));
    }

    /** Inference copies a generic method's type with its binder. Read again, those are two, and one gets a number. */
    private static String unnumbered(String text) {
        return text.replaceAll("(\\b\\p{Lu}\\p{Alnum}*)(_\\d+)+", "$1");
    }
}
