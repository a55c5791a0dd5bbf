package org.eoc.lang.cli.commands;

import java.nio.file.Path;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.Places;
import org.eoc.lang.cli.output.ProgramErrors;
import org.eoc.lang.cli.output.SourcePaths;
import org.eoc.lang.program.CoreSource;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code eoc core}. */
@Command(
        name = "core",
        description =
                "Prints a program and its imports with no sugar and nothing left to infer, as one file of source.")
final class CoreCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The program.")
    private Path file;

    @Override
    public Integer call() throws UsageException, ProgramErrors {
        Places places = new Places();
        CoreSource source =
                new CoreSource(ProgramErrors.requireNone(SourcePaths.load(Loader.standalone(), file, places), places)
                        .rechecked());
        source.renamed().forEach((name, written) -> streams()
                .err()
                .println("eoc: two declarations are named " + Wording.code(written) + "; one is now "
                        + Wording.code(name) + ", and prints so"));
        streams().out().print(source.text());
        return ExitStatus.DONE;
    }
}
