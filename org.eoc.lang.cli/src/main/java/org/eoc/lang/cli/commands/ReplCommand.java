package org.eoc.lang.cli.commands;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.cli.repl.Repl;
import org.eoc.lang.cli.repl.ReplScope;
import org.eoc.lang.cli.repl.ReplTerminal;
import org.eoc.lang.source.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code eoc repl}. */
@Command(
        name = "repl",
        description = "Reads declarations and expressions, from a terminal or a pipe, and runs the expressions.")
final class ReplCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", arity = "0..1", description = "A program whose names to start with.")
    private Path file;

    @Mixin
    private MonadPath monadPath;

    /** For the workbench, whose console is a pipe that a person reads. */
    @Option(names = "--prompt", hidden = true)
    private boolean prompts;

    @Override
    public Integer call() throws UsageException, ProgramErrors, IOException {
        ReplScope scope = new ReplScope(monadPath.load());
        if (file != null) {
            scope.load(file);
        }
        if (streams().terminal().getAsBoolean() && System.console() != null) {
            new ReplTerminal(streams(), scope).run();
        } else {
            try {
                readPipe(scope);
            } catch (IOException failure) {
                throw new UsageException("cannot read the input: " + failure.getMessage());
            }
        }
        return ExitStatus.DONE;
    }

    /** An entry ends before the first line that cannot go on with it. */
    private void readPipe(ReplScope scope) throws IOException {
        Repl repl = new Repl(streams(), scope);
        BufferedReader lines = streams().in();
        String entry = "";
        for (String line = next(lines, entry); line != null; line = next(lines, entry)) {
            entry += line + "\n";
            if (!repl.isIncomplete(entry) && !(lines.ready() && nextLineContinues(lines))) {
                if (!repl.accept(entry) || streams().out().checkError()) {
                    return;
                }
                entry = "";
            }
        }
        repl.accept(entry);
    }

    private String next(BufferedReader lines, String entry) throws IOException {
        if (prompts && (!lines.ready() || entry.isEmpty() && peek(lines) != '\n')) {
            streams().out().print(entry.isEmpty() ? "eoc> " : "   | ");
            streams().flush();
        }
        return lines.readLine();
    }

    private static boolean nextLineContinues(BufferedReader lines) throws IOException {
        int next = peek(lines);
        return next == ' ' || next == '\t';
    }

    private static int peek(BufferedReader lines) throws IOException {
        lines.mark(1);
        int next = lines.read();
        lines.reset();
        return next;
    }
}
