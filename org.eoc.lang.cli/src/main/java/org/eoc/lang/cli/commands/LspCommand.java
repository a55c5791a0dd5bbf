package org.eoc.lang.cli.commands;

import java.io.BufferedOutputStream;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.cli.output.StandardOutput;
import org.eoc.lang.ide.lsp.LanguageServerProcess;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code eoc lsp}. */
@Command(name = "lsp", description = "Serves the Language Server Protocol on standard input and output.")
final class LspCommand extends Subcommand {
    /** Some clients add this flag to every server that they start. */
    @Option(names = "--stdio", hidden = true)
    private boolean stdio;

    @Override
    public Integer call() {
        // Standard output is the protocol's, whatever a library may print.
        System.setOut(System.err);
        boolean orderly = LanguageServerProcess.serve(System.in, new BufferedOutputStream(StandardOutput.INSTANCE));
        // The protocol asks for 1 where the client left without a shutdown.
        return orderly ? ExitStatus.DONE : 1;
    }
}
