package org.eoc.lang.cli.repl;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.eoc.lang.cli.output.Streams;
import org.eoc.lang.cli.output.WindowsConsole;
import org.eoc.lang.monad.Stopped;
import org.jline.reader.EOFError;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.TerminalBuilder;

/**
 * The REPL on a terminal: line editing, history and completion. Ctrl-C stops a run or drops a line, and nothing more.
 */
public final class ReplTerminal {

    private final ReplScope scope;
    private final Repl repl;
    private final PrintWriter out;
    private final AtomicReference<Runnable> onInterrupt = new AtomicReference<>(() -> {});
    private LineReader editor;
    private LineReader plain;

    public ReplTerminal(Streams streams, ReplScope scope) {
        this.scope = scope;
        this.out = streams.out();
        this.repl = new Repl(
                new Streams(new ProgramInput(), streams.out(), streams.err(), () -> true, onInterrupt::set), scope);
    }

    public void run() throws IOException {
        try (org.jline.terminal.Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            WindowsConsole.releaseLibrary();
            terminal.handle(
                    org.jline.terminal.Terminal.Signal.INT,
                    signal -> onInterrupt.get().run());
            editor = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(this::parse)
                    .completer(new ReplCompleter(scope))
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .variable(LineReader.HISTORY_FILE, Path.of(System.getProperty("user.home"), ".eoc_history"))
                    .variable(LineReader.SECONDARY_PROMPT_PATTERN, "   | ")
                    .build();
            plain = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                    .build();
            out.println("Type an expression or a declaration, or :help.");
            out.flush();
            Optional<String> entry;
            do {
                entry = read();
            } while (entry.filter(repl::accept).isPresent());
        }
    }

    private Optional<String> read() {
        try {
            return Optional.of(editor.readLine("eoc> "));
        } catch (UserInterruptException dropped) {
            return Optional.of("");
        } catch (EndOfFileException left) {
            return Optional.empty();
        }
    }

    private ParsedLine parse(String text, int cursor, org.jline.reader.Parser.ParseContext purpose) {
        if (purpose == org.jline.reader.Parser.ParseContext.ACCEPT_LINE && repl.isIncomplete(text + "\n")) {
            throw new EOFError(-1, -1, "the entry goes on");
        }
        return ReplCompleter.wordAt(text, cursor);
    }

    /** A program reads through JLine too. A read of standard input would outlive Ctrl-C, and take the next entry. */
    private final class ProgramInput extends BufferedReader {
        ProgramInput() {
            super(Reader.nullReader());
        }

        @Override
        public String readLine() {
            try {
                return plain.readLine();
            } catch (UserInterruptException interrupt) {
                onInterrupt.get().run();
                throw new Stopped();
            } catch (EndOfFileException end) {
                return null;
            }
        }
    }
}
