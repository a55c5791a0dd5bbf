package org.eoc.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Joiner;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.debug.Captures;
import org.eoc.lang.debug.Enclosure;
import org.eoc.lang.debug.Inspection;
import org.eoc.lang.debug.StopPoints;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.CoreSource;
import org.eoc.lang.program.Loader;
import org.eoc.lang.program.RunPlan;
import org.eoc.lang.run.Collected;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.tests.support.Case;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.Trace;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Every run that a case with functions, data or the library states, through {@code core}, a trace and the debugger. */
class SugarCasesTest {
    private static final int STEPS = 150;
    private static final Pattern MADE_UP = Pattern.compile("\\bt\\d+\\b|\\b__\\w|\\b_[A-Z]");

    @TempDir
    private Path folder;

    /** What is held of one run. */
    private interface Claim {
        void hold(CheckedProgram program, Case.Command command) throws IOException, UsageException;
    }

    private static Stream<DynamicTest> forEachRun(Claim claim) {
        return Project.forEach(Project.filesIn(Project.CASES, ".eoc"), path -> {
            Loader loader = Loader.standalone();
            CheckedProgram file = loader.load(path);
            for (Case.Command command : Case.read(path).commands()) {
                if (!file.hasErrors() && command.isRun() && command.status() == 0) {
                    Optional<String> expression = command.option("-e");
                    CheckedProgram program =
                            expression.isPresent() ? loader.withExpression(file, expression.get()) : file;
                    if (program.usesAdditions()) {
                        claim.hold(program, command);
                    }
                }
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> theCoreChecksAndHasTheSameOutcomes() {
        return forEachRun((program, command) -> {
            // The core has no `monad`: it prints one as a plain type.
            if (plan(program, command).stack().monad().definition().isPresent()) {
                return;
            }
            CoreSource core = DeepStack.call(() -> new CoreSource(program));
            Path file = Files.writeString(folder.resolve("core.eoc"), DeepStack.call(core::text));
            List<String> arguments = new ArrayList<>(List.of(command.arguments(file)));
            if (arguments.contains("-e")) {
                arguments
                        .subList(arguments.indexOf("-e"), arguments.indexOf("-e") + 2)
                        .clear();
            }
            Cli run = Cli.withInput(command.input(), arguments.toArray(String[]::new));
            assertEquals(0, run.status(), () -> command.words() + run.err());
            if (!command.out().equals(List.of("...")) && core.renamed().isEmpty()) {
                assertEquals(command.out(), run.lines(), command.words()::toString);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> noStepOrFrameShowsAMadeUpName() {
        return forEachRun((program, command) -> {
            RunPlan plan = plan(program, command);
            Trace trace =
                    DeepStack.call(() -> new Trace(plan.request(0, new Collected(plan.stack())), STEPS, () -> {}));
            Pattern written = Pattern.compile(
                    MADE_UP.matcher(Joiner.on(' ').join(Lists.transform(program.files(), file -> file.resource()
                                    .source()
                                    .text())))
                            .results()
                            .map(found -> "|" + found.group())
                            .collect(Collectors.joining("", "$^", "")));
            Captures captures = new StopPoints(program).captures();
            Stream<String> texts = trace.rounds().stream()
                    .flatMap(round -> round.stream().limit(2))
                    .flatMap(node -> shown(node, captures));
            assertEquals(
                    Optional.empty(),
                    texts.filter(text -> MADE_UP.matcher(written.matcher(text).replaceAll(""))
                                    .find())
                            .findFirst(),
                    command.words()::toString);
        });
    }

    private static RunPlan plan(CheckedProgram program, Case.Command command) throws UsageException {
        Definition main = program.main(command.option("--main").orElse(""));
        return RunPlan.of(program, main, command.option("--monad").orElse("auto"), List.of(), Map.of(), Span::toString);
    }

    private static Stream<String> shown(Node node, Captures captures) {
        List<Enclosure> frames = node.running().isPresent() ? Enclosure.of(node, captures) : List.of();
        Stream<Inspection> rows = Stream.concat(
                        Inspection.ofRedex(node).stream(),
                        frames.stream().limit(2).flatMap(frame -> frame.variables().stream()))
                .flatMap(row -> Stream.concat(Stream.of(row), row.parts().get().stream()));
        return Stream.of(
                        Stream.of(node.briefText().text()),
                        frames.stream().map(Enclosure::label),
                        rows.map(row -> row.name() + ": " + row.type() + " = " + row.text() + " "
                                + row.detail().get()))
                .flatMap(texts -> texts);
    }
}
