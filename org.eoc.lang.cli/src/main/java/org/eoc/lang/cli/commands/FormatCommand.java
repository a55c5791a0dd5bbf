package org.eoc.lang.cli.commands;

import com.google.inject.Injector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eoc.lang.cli.output.DiagnosticPrinter;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.Places;
import org.eoc.lang.cli.output.SourcePaths;
import org.eoc.lang.ide.EocIdeSetup;
import org.eoc.lang.ide.format.Formatting;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.program.Loader;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.SourceEncoding;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.syntax.EocResource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code eoc fmt}. */
@Command(name = "fmt", description = "Formats files in place. A file with syntax errors is left alone.")
final class FormatCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|FOLDER",
            description = "A folder stands for every .eoc file below it.")
    private List<Path> paths;

    @Option(
            names = "--check",
            description = "Change nothing. List the files that would change, and exit with 1 if there are any.")
    private boolean check;

    private final Places places = new Places();

    @Override
    public Integer call() throws UsageException {
        int status = ExitStatus.DONE;
        for (Path file : SourcePaths.expand(paths)) {
            places.remember(file);
            try {
                status = Math.max(status, format(file));
            } catch (IOException failure) {
                streams().err().println("eoc: cannot format " + file + ": " + SourceFiles.reason(failure));
                status = ExitStatus.WRONG_CALL;
            }
        }
        return status;
    }

    private int format(Path file) throws IOException {
        Injector injector = EocIdeSetup.ideInjector();
        EocResource resource = injector.getInstance(Loader.class).parse(file);
        List<Diagnostic> obstacles = Formatting.obstacles(resource);
        if (!obstacles.isEmpty()) {
            obstacles.forEach(
                    error -> DiagnosticPrinter.print(error, places, streams().err()));
            return ExitStatus.PROGRAM_ERRORS;
        }
        List<Edit> edits = injector.getInstance(Formatting.class).edits(resource);
        if (edits.isEmpty()) {
            return ExitStatus.DONE;
        }
        if (!check) {
            write(file.toRealPath(), resource.source().text(), edits);
        }
        streams().out().println(file);
        return check ? ExitStatus.PROGRAM_ERRORS : ExitStatus.DONE;
    }

    private static void write(Path file, String text, List<Edit> edits) throws IOException {
        if (!Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        byte[] old = Files.readAllBytes(file);
        SourceEncoding encoding = SourceEncoding.of(old);
        if (!encoding.decode(old).equals(text)) {
            throw new IOException("it changed while it was being formatted");
        }
        byte[] content = encoding.encode(Edit.apply(text, edits));
        if (content.length > Limits.FILE_BYTES) {
            throw new IOException("it would grow past " + (Limits.FILE_BYTES >> 20) + " MB, the most that can be read");
        }
        FileReplacement.replace(file, old, content);
    }
}
