package org.eoc.lang.testing;

import com.google.common.base.Splitter;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Variable;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.elaboration.facts.Explaining;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.reduction.Refutation;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Wording;

/**
 * Runs a test that has failed once more, to find the first branch that fails and what led there. That run is slower:
 * its comparisons keep their sides, and its branches print their choices, so none of them merge.
 */
final class Explainer {
    private static final int LONGEST_SIDE = 2_000;

    private final CheckedProgram program;
    private final Supplier<CheckedProgram> explaining;

    Explainer(CheckedProgram program) {
        this.program = program;
        this.explaining = Suppliers.memoize(() -> loaderOf(program).explaining(program));
    }

    /**
     * Empty if that run finds no failure in its time.
     *
     * @param firstFailure runs a term in a monad
     */
    Optional<TestResult.Failure> explain(
            Definition test,
            MonadStack stack,
            BiFunction<Computation, MonadStack, Optional<Outcome>> firstFailure,
            Function<Outcome, String> reason) {
        if (!stack.isBuiltIn()) {
            // A user's monad cannot be combined with a search.
            return Optional.empty();
        }
        Definition again =
                explaining.get().root().tests().get(program.root().tests().indexOf(test));
        Prelude prelude = program.prelude();
        ObjectValue body = new ObjectValue(
                List.of(),
                List.of(new MethodDefinition(
                        ObjectType.APPLY,
                        MethodType.of(prelude.boolType(), again.effect()),
                        Variable.wildcard(),
                        List.of(),
                        again.body())));
        // The program cannot print the mark by chance.
        String mark = UUID.randomUUID().toString();
        Call term = new Call(
                prelude.object(Refutation.OWNER),
                "explained",
                List.of(),
                List.of(new StringValue(mark), body),
                test.span());
        return firstFailure
                .apply(term, MonadStack.of(Layer.LIST, Layer.EXCEPTION, Layer.STATE, Layer.OUTPUT))
                .map(outcome -> read(reason.apply(outcome), Splitter.on(mark).splitToList(outcome.output())));
    }

    /** The program's own output and the notes take turns. A note starts with {@code ?} for a choice. */
    private TestResult.Failure read(String reason, List<String> pieces) {
        StringBuilder output = new StringBuilder();
        List<String> choices = new ArrayList<>();
        List<String> compared = new ArrayList<>();
        for (int i = 0; i < pieces.size(); i++) {
            String piece = pieces.get(i);
            if (i % 2 == 0) {
                output.append(piece);
            } else {
                (piece.startsWith("?") ? choices : compared).add(piece.substring(1));
            }
        }
        List<SourceFile> sources =
                Mapping.of(program.files(), file -> file.resource().source());
        return new TestResult.Failure(
                reason,
                choices,
                output.toString(),
                compared.isEmpty()
                        ? Optional.empty()
                        : Optional.of(new TestResult.Comparison(
                                Explaining.placeOf(StringLiterals.unquote(compared.get(0)), sources),
                                Wording.cut(compared.get(1), LONGEST_SIDE),
                                Wording.cut(compared.get(2), LONGEST_SIDE))));
    }

    /** The editor's services have a prelude of their own, and the copy must share the program's. */
    private static Loader loaderOf(CheckedProgram program) {
        return program.root().resource().getResourceServiceProvider().get(Loader.class);
    }
}
