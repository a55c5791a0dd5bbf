package org.eoc.lang.cli.output;

import java.util.List;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.Diagnostic;

/** A command needs a program without errors, and this one has some. */
public final class ProgramErrors extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient List<Diagnostic> errors;
    private final transient Places places;

    public ProgramErrors(List<Diagnostic> errors, Places places) {
        this.errors = errors;
        this.places = places;
    }

    public static CheckedProgram requireNone(CheckedProgram program, Places places) throws ProgramErrors {
        if (program.hasErrors()) {
            throw new ProgramErrors(
                    program.diagnostics().stream().filter(Diagnostic::isError).toList(), places);
        }
        return program;
    }

    public void print(Streams streams, boolean json) {
        if (json) {
            streams.out().println(Json.diagnostics(errors, places));
        } else {
            errors.forEach(error -> DiagnosticPrinter.print(error, places, streams.err()));
        }
    }
}
