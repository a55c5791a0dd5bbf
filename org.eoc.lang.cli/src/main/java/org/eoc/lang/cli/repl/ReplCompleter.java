package org.eoc.lang.cli.repl;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.syntax.Identifiers;
import org.jline.reader.Candidate;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** What Tab offers in the REPL: commands, files, monads, names and methods. */
final class ReplCompleter implements org.jline.reader.Completer {
    private static final String LOAD = ":load ";
    private static final Pattern LAST_WORD = Pattern.compile("(?U)(?:^:|)\\w*$");

    private final ReplScope scope;

    ReplCompleter(ReplScope scope) {
        this.scope = scope;
    }

    static ParsedLine wordAt(String text, int cursor) {
        if (text.startsWith(LOAD) && cursor >= LOAD.length()) {
            return new Word(text, cursor, text.substring(LOAD.length(), cursor));
        }
        Matcher word = LAST_WORD.matcher(text.substring(0, Math.min(cursor, text.length())));
        return new Word(text, cursor, word.find() ? word.group() : "");
    }

    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        String before = line.line().substring(0, line.cursor() - line.word().length());
        if (before.startsWith(":load")) {
            new org.jline.builtins.Completers.FileNameCompleter().complete(reader, line, candidates);
            return;
        }
        Collection<String> words = line.word().startsWith(":")
                ? Repl.COMMANDS
                : before.startsWith(":monad")
                        ? Stream.concat(Stream.of(MonadStack.AUTO), scope.monadNames().stream())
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
