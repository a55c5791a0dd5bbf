package org.eoc.lang.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.cli.output.DiagnosticPrinter;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.Json;
import org.eoc.lang.cli.output.Places;
import org.eoc.lang.cli.output.SourcePaths;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.UsageException;
import org.eoc.lang.source.Wording;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.validation.CheckedFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code eoc check}. */
@Command(name = "check", description = "Checks the types and effects of files, and of what they import.")
final class CheckCommand extends Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|FOLDER",
            description = "A folder stands for every .eoc file below it.")
    private List<Path> paths;

    @Option(names = "--json", description = "Print the diagnostics as JSON on standard output.")
    private boolean json;

    @Override
    boolean wantsJson() {
        return json;
    }

    @Override
    public Integer call() throws UsageException {
        Loader loader = Loader.standalone();
        Places places = new Places();
        Map<EocResource, CheckedFile> checked = new LinkedHashMap<>();
        List<CheckedProgram> accepted = new ArrayList<>();
        for (Path file : SourcePaths.expand(paths)) {
            CheckedProgram program = SourcePaths.load(loader, file, places);
            List<CheckedFile> fresh = program.files().stream()
                    .filter(found -> checked.putIfAbsent(found.resource(), found) == null)
                    .toList();
            if (!fresh.isEmpty() && !program.hasErrors()) {
                accepted.add(new CheckedProgram(fresh));
            }
        }
        List<Diagnostic> diagnostics = checked.values().stream()
                .flatMap(file -> file.diagnostics().stream())
                .toList();
        int errors = (int) diagnostics.stream().filter(Diagnostic::isError).count();
        // A fault of ours in one file must not hide the user's errors in another.
        if (errors == 0) {
            accepted.forEach(CheckedProgram::rechecked);
        }
        if (json) {
            streams().out().println(Json.diagnostics(diagnostics, places));
        } else {
            diagnostics.forEach(diagnostic ->
                    DiagnosticPrinter.print(diagnostic, places, streams().err()));
            int warnings = diagnostics.size() - errors;
            streams()
                    .err()
                    .println(Wording.count(checked.size(), "file") + " checked: " + Wording.count(errors, "error")
                            + (warnings == 0 ? "" : ", " + Wording.count(warnings, "warning")));
        }
        return errors == 0 ? ExitStatus.DONE : ExitStatus.PROGRAM_ERRORS;
    }
}
