package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eoc.lang.tests.support.Case;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every program in the docs checks, and does what they say. A block marked {@code eoc NAME} is a file; a block marked
 * {@code console} is a list of commands, each with what it prints.
 */
class DocsTest {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(eoc|console) ?(\\S*)\n(.*?)^```");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]+)");

    @TempDir
    private Path folder;

    private static List<Path> pages() {
        return Stream.concat(
                        Stream.of(Project.ROOT.resolve("README.md")),
                        Project.filesIn(Project.ROOT.resolve("docs"), ".md").stream())
                .toList();
    }

    @TestFactory
    Stream<DynamicTest> programsAndCommandsDoWhatThePageSays() {
        return Project.forEach(pages(), page -> {
            String text = Files.readString(page);
            for (MatchResult block : BLOCK.matcher(text).results().toList()) {
                if ("eoc".equals(block.group(1))) {
                    Path file = Files.writeString(folder.resolve(block.group(2)), block.group(3));
                    Programs.load(file);
                    assertTrue(
                            text.lines().anyMatch(line -> line.startsWith("$ ./eoc") && line.contains(block.group(2))),
                            () -> "no command uses " + block.group(2));
                } else {
                    Splitter.onPattern("(?m)^\\$ ./eoc ")
                            .omitEmptyStrings()
                            .split(block.group(3))
                            .forEach(this::verify);
                }
            }
        });
    }

    private void verify(String session) {
        String[] parts = session.split("\n", 2);
        Cli result = Cli.run(Case.words(parts[0]).stream()
                .map(word -> !word.matches(".*\\.(eoc|jar)")
                        ? word
                        : (word.contains("/") ? Project.ROOT : folder)
                                .resolve(word)
                                .toString())
                .toArray(String[]::new));
        assertEquals(parts[1], (result.out() + result.err()).replace(folder + File.separator, ""), parts[0]);
    }

    @TestFactory
    Stream<DynamicTest> linksLeadSomewhere() {
        return Project.forEach(
                pages(),
                page -> assertEquals(
                        List.of(),
                        LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`.*?`", ""))
                                .results()
                                .map(link -> link.group(1))
                                .filter(target -> !Files.exists(page.resolveSibling(target)))
                                .toList()));
    }
}
