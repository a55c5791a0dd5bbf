package org.eoc.lang.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.run.Stopped;
import org.eoc.lang.syntax.Identifiers;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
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
final class ReplTerminal {
    private static final Pattern LAST_WORD = Pattern.compile("(?U)(?:^:|)\\w*$");

    private final ReplScope scope;
    private final Repl repl;
    private final PrintWriter out;
    private final AtomicReference<Runnable> onInterrupt = new AtomicReference<>(() -> {});
    private LineReader editor;
    private LineReader plain;

    ReplTerminal(Streams streams, ReplScope scope) {
        this.scope = scope;
        this.out = streams.out();
        this.repl =
                new Repl(new Streams(new ProgramInput(), streams.out(), streams.err(), true, onInterrupt::set), scope);
    }

    void run() throws IOException {
        try (org.jline.terminal.Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(StandardCharsets.UTF_8)
                .build()) {
            terminal.handle(
                    org.jline.terminal.Terminal.Signal.INT,
                    signal -> onInterrupt.get().run());
            editor = LineReaderBuilder.builder()
                    .terminal(terminal)
                    .parser(this::parse)
                    .completer(this::complete)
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
        Matcher word = LAST_WORD.matcher(text.substring(0, Math.min(cursor, text.length())));
        return new Word(
                text,
                cursor,
                text.startsWith(":load ") && cursor >= 6 ? text.substring(6, cursor) : word.find() ? word.group() : "");
    }

    private void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        String before = line.line().substring(0, line.cursor() - line.word().length());
        if (before.startsWith(":load")) {
            new org.jline.builtins.Completers.FileNameCompleter().complete(reader, line, candidates);
            return;
        }
        Collection<String> words = line.word().startsWith(":")
                ? Repl.COMMANDS
                : before.startsWith(":monad")
                        ? Stream.concat(Stream.of(MonadStack.AUTO), MonadStack.names(scope.monads()).stream())
                                .toList()
                        : scope.completions(before.endsWith(".") ? receiverIn(before) : "");
        words.stream()
                .filter(word -> word.startsWith(":") || Identifiers.isWord(word))
                .forEach(word ->
                        candidates.add(new Candidate(word, word, null, null, null, null, word.startsWith(":"))));
    }

    /** The chain of calls that ends at the text's last dot. */
    private static String receiverIn(String text) {
        int start = text.length() - 1;
        for (int depth = 0; start > 0; start--) {
            char previous = text.charAt(start - 1);
            depth += ")]}".indexOf(previous) >= 0 ? 1 : "([{".indexOf(previous) >= 0 ? -1 : 0;
            if (depth < 0 || depth == 0 && !Character.isLetterOrDigit(previous) && "_.\"([{".indexOf(previous) < 0) {
                break;
            }
        }
        return text.substring(start, text.length() - 1);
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

    /** The word before the cursor. EOC has no shell quoting, so a completion is inserted as it is. */
    private record Word(String line, int cursor, String word) implements CompletingParsedLine {
        @Override
        public int wordCursor() {
            return word.length();
        }

        @Override
        public int wordIndex() {
            return 0;
        }

        @Override
        public List<String> words() {
            return List.of(word);
        }

        @Override
        public CharSequence escape(CharSequence candidate, boolean complete) {
            return candidate;
        }

        @Override
        public int rawWordCursor() {
            return word.length();
        }

        @Override
        public int rawWordLength() {
            return word.length();
        }
    }
}
