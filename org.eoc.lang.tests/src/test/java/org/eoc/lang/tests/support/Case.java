package org.eoc.lang.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Joiner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.UsageException;

/**
 * A program with the results that its comments state.
 *
 * <pre>
 * //$ VERB REST    runs `eoc VERB FILE REST`
 * //&lt; TEXT         a line of its standard input
 * //&gt; TEXT         a line of its standard output; together, all of it, unless the one line is `...`
 * //~ TEXT         something that its standard error contains
 * //! N            its exit status, where that is not 0
 * // error[CODE]   at the end of a line: `check` reports that error there, and no unmarked one
 * // warning[CODE] likewise, in a file that marks any warning
 * </pre>
 *
 * A case with marks has the whole of its messages in {@link Transcripts}.
 */
public record Case(Path file, List<String> marks, List<Command> commands) {
    private static final Pattern MARK = Pattern.compile("// ((?:error|warning)\\[[\\w-]+])");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    /** One {@code //$} line and what follows it. */
    public record Command(List<String> words, String input, List<String> out, List<String> err, int status) {
        public String[] arguments(Path file, String... more) {
            return Stream.of(List.of(words.get(0), file.toString()), words.subList(1, words.size()), List.of(more))
                    .flatMap(List::stream)
                    .toArray(String[]::new);
        }

        public Optional<String> option(String name) {
            return words.contains(name) ? Optional.of(words.get(words.indexOf(name) + 1)) : Optional.empty();
        }

        public boolean isRun() {
            return words.get(0).equals("run");
        }
    }

    public static Case read(Path file) throws IOException {
        List<String> lines = Files.readAllLines(file);
        List<String> marks = new ArrayList<>();
        List<Command> commands = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            int line = i + 1;
            MARK.matcher(lines.get(i)).results().forEach(mark -> marks.add(line + ": " + mark.group(1)));
            if (lines.get(i).startsWith("//$ ")) {
                commands.add(command(
                        lines.get(i),
                        lines.stream()
                                .skip(line)
                                .takeWhile(next -> !next.startsWith("//$ "))
                                .toList()));
            }
        }
        return new Case(file, marks, commands);
    }

    /** Splits a command line at spaces, but not within single quotes. */
    public static List<String> words(String line) {
        return WORD.matcher(line)
                .results()
                .map(word -> word.group(word.group(1) != null ? 1 : 2))
                .toList();
    }

    private static Command command(String line, List<String> following) {
        List<String> words = words(line.substring(4));
        int status = tagged(following, "//!").stream()
                .map(Integer::parseInt)
                .findFirst()
                .orElse(0);
        String input =
                tagged(following, "//<").stream().map(text -> text + "\n").collect(Collectors.joining());
        return new Command(words, input, tagged(following, "//>"), tagged(following, "//~"), status);
    }

    private static List<String> tagged(List<String> lines, String tag) {
        return lines.stream()
                .filter(line -> line.startsWith(tag))
                .map(line -> line.substring(Math.min(4, line.length())))
                .toList();
    }

    /** Holds the product to every mark and every command. */
    public void verify() throws IOException, UsageException {
        Loader loader = Loader.standalone();
        CheckedProgram program = Programs.rechecked(loader.load(file));
        boolean marksWarnings = marks.stream().anyMatch(mark -> mark.contains("warning"));
        List<Diagnostic> diagnostics = program.root().diagnostics().stream()
                .filter(found -> found.isError() || marksWarnings)
                .toList();
        assertEquals(
                marks,
                diagnostics.stream()
                        .map(found -> found.span().line() + ": " + found.code().severity() + "["
                                + found.code().id() + "]")
                        .toList(),
                () -> file + "\n" + Joiner.on('\n').join(diagnostics));
        if (!marks.isEmpty()) {
            Transcripts.verify(file, program.diagnostics());
        }
        for (Command command : commands) {
            if (command.option("-e").isPresent() && command.status() != 2) {
                Programs.rechecked(
                        loader.withExpression(program, command.option("-e").get()));
            }
            verify(command);
            if (command.isRun() && command.option("--engine").isEmpty()) {
                verify(command, "--engine", "reference");
            }
        }
    }

    private void verify(Command command, String... more) {
        Cli result = Cli.withInput(command.input(), command.arguments(file, more));
        String context = String.join(" ", command.arguments(file, more)) + "\n" + result.err();
        if (!command.out().equals(List.of("..."))) {
            assertEquals(command.out(), result.lines(), context);
        }
        assertEquals(command.status(), result.status(), context);
        command.err()
                .forEach(text -> assertTrue(result.err().contains(text), () -> "no `" + text + "` from " + context));
    }
}
