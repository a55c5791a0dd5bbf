package org.eoc.lang.tests.ide;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.Completions;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.format.Formatting;
import org.eoc.lang.ide.info.Hovers;
import org.eoc.lang.ide.info.InlayHints;
import org.eoc.lang.ide.info.SemanticColours;
import org.eoc.lang.ide.info.SignatureHint;
import org.eoc.lang.ide.symbols.Folds;
import org.eoc.lang.ide.symbols.Navigation;
import org.eoc.lang.ide.symbols.Outline;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.ide.text.Lexeme;
import org.eoc.lang.tests.support.Editor;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Project;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Whatever the text, no service throws or hangs; and the core checker agrees with whatever is accepted. */
class FuzzTest {
    private static final int MUTANTS = Integer.getInteger("eoc.mutants", 8);

    @TempDir
    private Path folder;

    @TestFactory
    Stream<DynamicTest> mutatedAndTruncatedPrograms() {
        return Project.forEach(Project.programs(), file -> {
            String text = Files.readString(file).replaceAll("(?m)^//.*\n", "") + "val last = 1";
            Random random = new Random(text.hashCode());
            for (int i = 0; i < MUTANTS; i++) {
                String mutant = i % 4 == 0
                        ? text.substring(0, random.nextInt(text.length()))
                        : mutate(i % 2 == 0 ? mutate(text, random) : text, random);
                assertDoesNotThrow(
                        () -> Assertions.assertTimeoutPreemptively(
                                Duration.ofMinutes(1), () -> exercise(mutant, random)),
                        mutant);
            }
        });
    }

    private static String mutate(String text, Random random) {
        List<Lexeme> lexemes = Lexeme.scan(text);
        Lexeme victim = lexemes.get(random.nextInt(lexemes.size()));
        List<Lexeme> alike = lexemes.stream()
                .filter(other -> other.category() == victim.category())
                .toList();
        String replacement =
                switch (random.nextInt(4)) {
                    case 0 -> "";
                    case 1 ->
                        victim.text() + " "
                                + lexemes.get(random.nextInt(lexemes.size())).text();
                    default -> alike.get(random.nextInt(alike.size())).text();
                };
        return Edit.apply(text, List.of(new Edit(victim.start(), victim.end(), replacement)));
    }

    private void exercise(String text, Random random) {
        Editor editor = new Editor(folder, text);
        editor.read(analysis -> {
            Programs.rechecked(analysis.program());
            analysis.issues()
                    .forEach(issue -> QuickFixes.of(analysis, issue).forEach(fix -> Edit.apply(text, fix.edits())));
            Edit.apply(text, editor.workspace().service(Formatting.class).edits(analysis.resource()));
            return List.of(
                    InlayHints.of(analysis), SemanticColours.of(analysis), Outline.of(analysis), Folds.of(analysis));
        });
        for (int offset :
                List.of(text.length(), random.nextInt(text.length() + 1), random.nextInt(text.length() + 1))) {
            editor.read(analysis -> List.of(
                    Hovers.at(analysis, offset),
                    SignatureHint.at(analysis, offset),
                    QuickFixes.at(analysis, offset, offset),
                    Navigation.definition(analysis, offset),
                    Navigation.occurrences(analysis, offset)));
            Completions.at(editor.workspace(), editor.file(), offset, CancelIndicator.NullImpl)
                    .proposals()
                    .forEach(proposal -> proposal.documentation().get());
        }
    }
}
