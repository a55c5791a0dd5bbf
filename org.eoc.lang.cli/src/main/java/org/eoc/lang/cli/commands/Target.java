package org.eoc.lang.cli.commands;

import java.nio.file.Path;
import java.util.Objects;
import org.eoc.lang.cli.output.Places;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.cli.output.SourcePaths;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.UsageException;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that say which expression a command is about. */
final class Target {
    @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
    private Path file;

    @Option(
            names = "--main",
            paramLabel = "NAME",
            description = "The main to take. The default is the unnamed one, or the only one.")
    private String main;

    @Option(
            names = "-e",
            paramLabel = "EXPR",
            description = "An expression to take in place of a main. It sees the file's names.")
    private String expression;

    private final Places places = new Places();

    Places places() {
        return places;
    }

    boolean isChosen() {
        return main != null || expression != null;
    }

    /** With {@code -e}, the program's one main is the expression. */
    CheckedProgram load() throws UsageException, ProgramErrors {
        if (main != null && expression != null) {
            throw new UsageException("give --main or -e, not both");
        }
        Loader loader = Loader.standalone();
        CheckedProgram program = ProgramErrors.requireNone(SourcePaths.load(loader, file, places), places);
        return expression == null
                ? program
                : ProgramErrors.requireNone(loader.withExpression(program, expression), places);
    }

    Definition mainOf(CheckedProgram program) throws UsageException {
        try {
            return program.main(Objects.requireNonNullElse(main, ""));
        } catch (UsageException missing) {
            String advice = program.root().mains().isEmpty()
                    ? ", or give an expression with -e"
                    : main == null ? " with --main" : "";
            throw new UsageException(file + ": " + missing.getMessage() + advice);
        }
    }
}
