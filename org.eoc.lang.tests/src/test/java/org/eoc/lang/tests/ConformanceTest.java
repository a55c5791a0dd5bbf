package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eoc.lang.EocStandaloneSetup;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.Code;
import org.eoc.lang.tests.support.Case;
import org.eoc.lang.tests.support.Programs;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.validation.CheckedFile;
import org.eoc.lang.validation.Validation;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every case, example and benchmark does what its comments say, on both engines. They are found by folder. */
class ConformanceTest {
    @TestFactory
    Stream<DynamicTest> programsDoWhatTheyState() {
        return Project.forEach(Project.programs(), file -> Case.read(file).verify());
    }

    @TestFactory
    Stream<DynamicTest> examplesStateWhatTheyPrintAndHaveNoWarnings() {
        return Project.forEach(Project.filesIn(Project.EXAMPLES, ".eoc"), file -> {
            assertFalse(Case.read(file).commands().isEmpty());
            assertEquals(List.of(), Programs.load(file).diagnostics());
        });
    }

    @Test
    void everyDiagnosticCodeHasACase() throws IOException {
        StringBuilder marks = new StringBuilder();
        for (Path file : Project.filesIn(Project.CASES, ".eoc")) {
            marks.append(Case.read(file).marks());
        }
        // A file past a limit is too large to keep: LimitsTest makes its own.
        List<Code> missing = Arrays.stream(Code.values())
                .filter(code -> marks.indexOf("[" + code.id() + "]") < 0)
                .toList();
        assertEquals(List.of(Code.LIMIT_EXCEEDED), missing);
    }

    @Test
    void thePreludeChecks() {
        List<CheckedFile> parts =
                EocStandaloneSetup.injector().getInstance(Validation.class).ofPrelude();
        assertEquals(List.of(), new CheckedProgram(parts).diagnostics());
        new CheckedProgram(parts).rechecked();
    }
}
