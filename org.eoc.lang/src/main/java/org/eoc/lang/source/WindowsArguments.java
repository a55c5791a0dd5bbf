package org.eoc.lang.source;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command line as Windows programs read it. Java takes its arguments there in the ANSI code page, which turns other
 * letters into {@code ?}. The environment is Unicode, so our launchers put the line in {@link #VARIABLE}.
 */
public final class WindowsArguments {
    public static final String VARIABLE = "EOC_ARGUMENTS";

    private WindowsArguments() {}

    public static String join(List<String> arguments) {
        return arguments.stream()
                .map(argument ->
                        '"' + argument.replaceAll("(\\\\*)\"", "$1$1\\\\\"").replaceAll("\\\\+\\z", "$0$0") + '"')
                .collect(Collectors.joining(" "));
    }

    /** By the rules of Microsoft's C library. Wildcards are left to the program there, so this expands them. */
    public static List<String> split(String line) {
        List<String> arguments = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean quoted = false;
        boolean inQuotes = false;
        boolean hasWildcard = false;
        int backslashes = 0;
        for (int at = 0; at <= line.length(); at++) {
            char next = at < line.length() ? line.charAt(at) : ' ';
            if (next == '"') {
                // Before a quote, two backslashes mean one, and an odd one makes the quote a letter.
                word.setLength(word.length() - (backslashes + 1) / 2);
                if (backslashes % 2 == 1) {
                    word.append(next);
                } else if (inQuotes && line.startsWith("\"\"", at)) {
                    word.append(line.charAt(++at));
                } else {
                    inQuotes = !inQuotes;
                    quoted = true;
                }
            } else if (at == line.length() || !inQuotes && (next == ' ' || next == '\t')) {
                if (quoted || !word.isEmpty()) {
                    arguments.addAll(hasWildcard ? expand(word.toString()) : List.of(word.toString()));
                }
                word.setLength(0);
                quoted = false;
                hasWildcard = false;
            } else {
                word.append(next);
                hasWildcard |= !inQuotes && (next == '*' || next == '?');
            }
            backslashes = next == '\\' ? backslashes + 1 : 0;
        }
        return arguments;
    }

    /** Only the last name may hold wildcards. A word that matches nothing stands for itself. */
    private static List<String> expand(String word) {
        String folder = word.substring(0, Math.max(word.lastIndexOf('/'), word.lastIndexOf('\\')) + 1);
        Pattern pattern = Pattern.compile("(?iu)"
                + Pattern.quote(word.substring(folder.length()))
                        .replace("*", "\\E.*\\Q")
                        .replace("?", "\\E.\\Q"));
        String[] names = new File(folder.isEmpty() ? "." : folder)
                .list((in, name) -> pattern.matcher(name).matches());
        return names == null || names.length == 0
                ? List.of(word)
                : Stream.of(names).sorted().map(folder::concat).toList();
    }
}
