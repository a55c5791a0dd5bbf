package org.eoc.lang.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.Diagnostic;

/** Loads programs for tests. The core checker rechecks whatever elaboration accepts. */
public final class Programs {
    private Programs() {}

    public static CheckedProgram load(Path file) throws IOException {
        return rechecked(Loader.standalone().load(file));
    }

    public static CheckedProgram of(String text) {
        return rechecked(Loader.standalone().loadText("<test>", text));
    }

    /** The program, which must have no errors. */
    public static CheckedProgram valid(String text) {
        CheckedProgram program = of(text);
        assertEquals(
                List.of(),
                program.diagnostics().stream().filter(Diagnostic::isError).toList());
        return program;
    }

    public static CheckedProgram rechecked(CheckedProgram program) {
        return program.hasErrors() ? program : program.rechecked();
    }
}
