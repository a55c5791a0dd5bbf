package org.eoc.lang.cli.commands;

import com.google.common.collect.Iterables;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.Places;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.cli.output.SourcePaths;
import org.eoc.lang.cli.output.TestEvents;
import org.eoc.lang.cli.output.TestReport;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.testing.TestResult;
import org.eoc.lang.testing.TestRunner;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code eoc test}. */
@Command(name = "test", description = "Runs the tests in files, each for all its choices.", sortOptions = false)
final class TestCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|FOLDER",
            description = "A folder stands for every .eoc file below it.")
    private List<Path> paths;

    @Option(names = "--only", paramLabel = "TEXT", description = "Run only the tests whose names contain the text.")
    private String only = "";

    @Option(
            names = "--timeout",
            paramLabel = "S",
            description = "The seconds that each test has. The default is " + TestRunner.DEFAULT_SECONDS + ".")
    private String timeout;

    @Option(names = "--engine", paramLabel = "ENGINE", description = "fast, the default, or reference.")
    private String engine;

    @Mixin
    private MonadPath monadPath;

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Option(names = "--junit", paramLabel = "FILE", description = "Also write the results to the file, as JUnit's XML.")
    private Path junit;

    /** The workbench follows this file. It leaves its choice of tests there, if it has one. */
    @Option(names = "--events", hidden = true)
    private Path events;

    private Optional<TestEvents> log = Optional.empty();
    private final Places places = new Places();
    private final List<TestResult> results = new ArrayList<>();

    @Override
    boolean wantsJson() {
        return json;
    }

    @Override
    public Integer call() throws UsageException, ProgramErrors {
        Map<String, String> options = new HashMap<>();
        options.put("timeout", timeout);
        options.put("engine", engine);
        RunOptions.parse(options);
        List<Monad<?>> monads = monadPath.load();
        if (junit != null && junit.toString().endsWith(".eoc")) {
            throw new UsageException("--junit names the file to write, and " + junit + " is a program");
        }
        Optional.ofNullable(events).ifPresent(WorkbenchWatch::start);
        log = Optional.ofNullable(events).map(file -> new TestEvents(file, places));
        List<CheckedProgram> programs = programs();
        log.ifPresent(found -> found.announce(programs.stream()
                .flatMap(program -> program.root().tests().stream())
                .filter(this::isChosen)
                .count()));
        boolean isWhole = true;
        for (CheckedProgram program : programs) {
            isWhole = isWhole && run(program, new TestRunner(program, monads, options, places::of));
        }
        TestReport report = new TestReport(results, places);
        streams().out().println(json ? report.json() : report.summary());
        if (results.isEmpty()) {
            streams()
                    .err()
                    .println(
                            only.isEmpty()
                                    ? "eoc: there is no test; write one as in `test \"sums\" = 1 + 1 == 2`"
                                    : "eoc: no test's name contains " + Wording.code(only));
        }
        if (junit != null) {
            report.writeJUnit(junit);
        }
        return !isWhole
                ? ExitStatus.EXHAUSTED
                : results.stream().allMatch(TestResult::passed) ? ExitStatus.DONE : ExitStatus.WENT_WRONG;
    }

    /** Those that have a test, each once. None is run unless all are free of errors. */
    private List<CheckedProgram> programs() throws UsageException, ProgramErrors {
        Loader loader = Loader.standalone();
        Map<EocResource, CheckedProgram> programs = new LinkedHashMap<>();
        for (Path file : SourcePaths.expand(paths)) {
            CheckedProgram program = SourcePaths.load(loader, file, places);
            programs.putIfAbsent(program.root().resource(), program);
        }
        List<Diagnostic> errors = programs.values().stream()
                .flatMap(program -> program.diagnostics().stream())
                .filter(Diagnostic::isError)
                .distinct()
                .toList();
        if (!errors.isEmpty()) {
            throw new ProgramErrors(errors, places);
        }
        return programs.values().stream()
                .filter(program -> !program.root().tests().isEmpty())
                .toList();
    }

    /** Gives false if it was interrupted. */
    private boolean run(CheckedProgram program, TestRunner runner) {
        streams().interrupts().notify(runner::interrupt);
        for (Definition test : program.root().tests()) {
            if (isChosen(test) && !runner.isInterrupted()) {
                results.add(runner.run(test));
                log.ifPresent(found -> found.report(Iterables.getLast(results)));
                if (!json) {
                    TestReport.print(Iterables.getLast(results), places, streams());
                }
            }
        }
        return !runner.isInterrupted();
    }

    private boolean isChosen(Definition test) {
        return test.name().contains(only)
                && log.map(found -> found.chooses(test)).orElse(true);
    }
}
