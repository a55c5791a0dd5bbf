package org.eoc.lang.tests.support;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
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
import org.eoc.lang.source.DeepStack;

/**
 * Runs a checked program's first {@code main}. A call that the monad cannot interpret ends its branch in {@code
 * (wrong)}.
 */
public final class Runs {
    public static final List<String> ENGINES = List.of("reference", "fast");

    private Runs() {}

    public static RunRequest request(CheckedProgram program, MonadStack monad, Map<String, String> options) {
        RunOptions parsed = assertDoesNotThrow(() -> RunOptions.parse(options));
        return new RunPlan(program, program.root().mains().get(0), monad, parsed).request(1, new Collected(monad));
    }

    /** The outcomes; and under {@code io}, after them, the lines that were printed. */
    public static List<String> lines(CheckedProgram program, MonadStack monad, Map<String, String> options) {
        RunRequest request = request(program, monad, options);
        Collected collected = (Collected) request.terminal();
        RunResult result = new Run(Engines.choose(request), request, collected).execute();
        List<String> outcomes = assertDoesNotThrow(() -> collected.lines(result, request.options()));
        return monad.has(Layer.IO)
                ? Stream.concat(outcomes.stream(), collected.printed().lines()).toList()
                : outcomes;
    }

    /** For a program that does not choose. */
    public static List<String> lines(CheckedProgram program, String engine) {
        return DeepStack.call(
                () -> lines(program, MonadStack.of(Layer.EXCEPTION, Layer.STATE, Layer.IO), Map.of("engine", engine)));
    }
}
