package org.eoc.lang.ide.lsp;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.ide.runs.Lens;
import org.eoc.lang.ide.symbols.Rename;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.monad.MonadFault;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Engines;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.Collected;
import org.eoc.lang.run.Run;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;
import org.eoc.lang.testing.TestRunner;

/** The code lenses, and their commands. The protocol has no console, so a run is bounded and answers with its text. */
final class LensCommands {
    static final String RUN = "eoc.run";
    static final String TEST = "eoc.test";
    private static final Map<String, String> BOUNDS = Map.of("timeout", Integer.toString(TestRunner.DEFAULT_SECONDS));
    private static final int LONGEST = 10_000;

    private LensCommands() {}

    /** The protocol has no debugger. */
    static List<CodeLens> of(Analysis analysis, String uri) {
        return Lens.of(analysis).stream()
                .filter(lens -> lens.action() != Lens.Action.DEBUG)
                .map(lens -> new CodeLens(
                        Positions.range(lens.span()),
                        new org.eclipse.lsp4j.Command(
                                lens.title(),
                                lens.action() == Lens.Action.RUN ? RUN : TEST,
                                List.of(uri, lens.name(), lens.monad())),
                        null))
                .toList();
    }

    static String execute(ExecuteCommandParams command, CheckedProgram program) {
        String name = WorkspaceEdits.argument(command, 1, String.class);
        try {
            if (program.hasErrors()) {
                throw new UsageException("the program has errors");
            }
            List<String> lines = RUN.equals(command.getCommand())
                    ? run(program, name, WorkspaceEdits.argument(command, 2, String.class))
                    : test(program, name);
            return Wording.cut(String.join("\n", lines), LONGEST);
        } catch (UsageException | MonadFault wrong) {
            throw Errors.of(ResponseErrorCode.RequestFailed, wrong.getMessage());
        }
    }

    private static List<String> run(CheckedProgram program, String main, String monad) throws UsageException {
        RunPlan plan = RunPlan.of(program, program.main(main), monad, List.of(), BOUNDS, Rename::place);
        Collected collected = new Collected(plan.stack());
        RunRequest request = plan.request(plan.drawSeed(), collected);
        RunResult result = new Run(Engines.choose(request), request, collected).execute();
        return Stream.concat(collected.printed().lines(), collected.lines(result, plan.options()).stream())
                .toList();
    }

    private static List<String> test(CheckedProgram program, String name) throws UsageException {
        Definition test = program.root().tests().stream()
                .filter(found -> found.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("there is no test " + Wording.code(name)));
        return new TestRunner(program, List.of(), Map.of(), Rename::place)
                .run(test)
                .failure()
                .map(failure -> Stream.concat(Stream.of("FAIL " + name), failure.lines(Rename::place).stream())
                        .toList())
                .orElse(List.of("ok " + name));
    }
}
