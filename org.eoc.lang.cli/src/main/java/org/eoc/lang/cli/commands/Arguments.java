package org.eoc.lang.cli.commands;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Keeps words that start with a dash from being taken for options. Left to itself, picocli reads {@code -height} as a
 * cluster of short options, the first of which is {@code -h}.
 */
final class Arguments {
    private Arguments() {}

    /**
     * Takes apart the clusters that mean something: {@code -eEXPR}, {@code -hV} and {@code -help}. An option's value is
     * the next word, unless that is the very name of an option; after {@code -e} even that is an expression.
     */
    static String[] prepared(CommandLine eoc, String... arguments) {
        CommandSpec command =
                eoc.getSubcommands().getOrDefault(arguments[0], eoc).getCommandSpec();
        List<String> words = new ArrayList<>(List.of(arguments));
        for (int at = 0; at < words.size() && !"--".equals(words.get(at)); at++) {
            String word = words.get(at);
            if (word.matches("(?s)-e[^=].*") && command.optionsMap().containsKey("-e")) {
                words.set(at, "-e");
                words.add(at + 1, word.substring(2));
            } else if (word.matches("-hV|-Vh|-help")) {
                words.set(at, "-h");
            }
            OptionSpec option = command.optionsMap().get(words.get(at));
            if (option != null
                    && option.arity().min() > 0
                    && ++at < words.size()
                    && !"-e".equals(option.longestName())
                    && command.optionsMap().containsKey(words.get(at))) {
                // With nothing after the option, picocli says that its value is missing.
                words.subList(at, words.size()).clear();
            }
        }
        return words.toArray(String[]::new);
    }
}
