package org.eoc.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.api.monad.UserMonad;
import org.eoc.lang.checker.Refusal;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.monad.MonadFault;
import org.eoc.lang.monad.UserMonads;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Engines;
import org.eoc.lang.program.Loader;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.Collected;
import org.eoc.lang.run.Run;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.testing.TestRunner;

/** A checked program, for Java code that embeds EOC. It never changes, and any thread may use it. */
public final class EocProgram {
    private final CheckedProgram program;

    /** A diagnostic. Its code is one of the stable ones, and lines and columns count from 1. */
    public record Finding(String file, int line, int column, boolean isError, String code, String message) {}

    /**
     * What a run gave.
     *
     * @param outcomes the lines that {@code eoc run} prints for them
     * @param printed what the program printed under {@code io}
     * @param cutShort whether time or memory ran out, or the thread was interrupted
     */
    public record Results(List<String> outcomes, String printed, boolean cutShort) {}

    /**
     * How one {@code test} went.
     *
     * @param failure the lines that {@code eoc test} prints to explain it; none if it passed
     */
    public record Verdict(String name, List<String> failure) {
        public boolean passed() {
            return failure.isEmpty();
        }
    }

    private EocProgram(CheckedProgram program) {
        this.program = program;
    }

    /** Reads and checks the file and all that it imports. */
    public static EocProgram load(Path file) throws IOException {
        Loader loader = Loader.standalone();
        EocResource resource = loader.parse(file);
        return new EocProgram(DeepStack.call(() -> loader.check(resource)));
    }

    /** Checks the text. Its imports are relative to the working directory. */
    public static EocProgram parse(String text) {
        return new EocProgram(DeepStack.call(() -> Loader.standalone().loadText("<text>", text)));
    }

    public List<Finding> findings() {
        return program.diagnostics().stream()
                .map(found -> new Finding(
                        found.span().file().name(),
                        found.span().line(),
                        found.span().column(),
                        found.isError(),
                        found.code().id(),
                        found.message()))
                .toList();
    }

    /** {@code Type ! effect}. The empty name means the unnamed {@code main}, or the only one. */
    public String typeOf(String main) throws EocException {
        Definition found = main(main);
        return TypePrinter.PLAIN.outcome(found.type(), found.effect());
    }

    /**
     * Runs a {@code main} with no input.
     *
     * @param monad as for {@code --monad}; it may name one of the user's monads
     * @param options those of {@code eoc run}, without their dashes, as in {@code Map.of("limit", "10")}
     */
    public Results run(String main, String monad, Map<String, String> options, UserMonad<?>... userMonads)
            throws EocException {
        Definition found = main(main);
        try {
            RunPlan plan =
                    RunPlan.of(program, found, monad, UserMonads.all(List.of(userMonads)), options, Span::toString);
            Collected collected = new Collected(plan.stack());
            RunRequest request = plan.request(plan.drawSeed(), collected);
            RunResult result = new Run(Engines.choose(request), request, collected).execute();
            return new Results(
                    collected.lines(result, plan.options()), collected.printed(), result.stop() != RunResult.Stop.DONE);
        } catch (UsageException | MonadFault | Refusal wrong) {
            throw new EocException(wrong.getMessage());
        }
    }

    /**
     * Runs the file's tests, in order.
     *
     * @param options {@code timeout} and {@code engine}, as for {@code eoc test}
     */
    public List<Verdict> test(Map<String, String> options, UserMonad<?>... userMonads) throws EocException {
        requireNoErrors();
        try {
            TestRunner runner = new TestRunner(program, UserMonads.all(List.of(userMonads)), options, Span::toString);
            return DeepStack.call(() -> program.root().tests().stream()
                    .map(test -> new Verdict(
                            test.name(),
                            runner.run(test)
                                    .failure()
                                    .map(failure -> failure.lines(Span::toString))
                                    .orElse(List.of())))
                    .toList());
        } catch (UsageException | MonadFault | Refusal wrong) {
            throw new EocException(wrong.getMessage());
        }
    }

    private void requireNoErrors() throws EocException {
        Optional<Diagnostic> error =
                program.diagnostics().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            throw new EocException(error.get().span() + ": " + error.get().message());
        }
    }

    private Definition main(String name) throws EocException {
        requireNoErrors();
        try {
            return program.main(name);
        } catch (UsageException missing) {
            throw new EocException(missing.getMessage());
        }
    }
}
