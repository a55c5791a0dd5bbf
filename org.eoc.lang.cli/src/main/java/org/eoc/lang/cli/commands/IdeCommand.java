package org.eoc.lang.cli.commands;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.eoc.lang.cli.output.ExitStatus;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.OpenRequests;
import org.eoc.lang.source.UsageException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code eoc ide}. */
@Command(name = "ide", description = "Opens the Eclipse workbench.")
final class IdeCommand extends Subcommand {
    /** With no native launcher, Eclipse asks for a restart through its exit status. */
    private static final Set<Integer> RESTART = Set.of(23, 24);

    @Parameters(paramLabel = "FILE|FOLDER", arity = "0..1", description = "What to open, where it is.")
    private Path opened;

    @Option(
            names = "--workspace",
            paramLabel = "DIR",
            description = "The workspace folder. The default is eoc-workspace in your home folder.")
    private Path workspace = Path.of(System.getProperty("user.home"), "eoc-workspace");

    @Override
    public Integer call() throws UsageException, IOException, InterruptedException {
        if (opened != null && !Files.exists(opened)) {
            throw new UsageException("there is no file or folder " + opened);
        }
        Workbench workbench = Workbench.find();
        try {
            Files.createDirectories(workspace);
        } catch (IOException failure) {
            String reason =
                    failure instanceof FileAlreadyExistsException ? "it is a file" : SourceFiles.reason(failure);
            throw new UsageException("cannot use " + workspace + " as a workspace: " + reason);
        }
        if (opened != null) {
            OpenRequests.leave(workspace, FilePaths.canonical(opened));
            if (Workbench.isRunningOn(workspace)) {
                return ExitStatus.DONE;
            }
        }
        int status;
        do {
            Process process = workbench.start(workspace);
            streams().interrupts().notify(process::destroy);
            status = process.waitFor();
            workspace = workbench.requestedWorkspace().orElse(workspace);
        } while (RESTART.contains(status));
        if (status != 0) {
            streams()
                    .err()
                    .println("eoc: the workbench ended with status " + status + "; its log is "
                            + workspace.resolve(".metadata/.log"));
        }
        return status == 0 ? ExitStatus.DONE : ExitStatus.OUR_FAULT;
    }
}
