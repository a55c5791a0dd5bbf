package org.eoc.lang.cli.commands;

import com.google.common.base.CharMatcher;
import com.google.common.base.Strings;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.source.Host;
import org.eoc.lang.source.UsageException;

/** The assembled Eclipse that the launcher points us to. */
final class Workbench {
    private static final String HOME_PROPERTY = "eoc.workbench";

    private final Path home;
    private final Path request;

    private Workbench(Path home) throws IOException {
        this.home = home;
        this.request = Files.createTempFile("eoc-restart", ".txt");
        Files.delete(request);
    }

    static Workbench find() throws UsageException, IOException {
        String home = System.getProperty(HOME_PROPERTY, "");
        if (home.isEmpty() || !Files.isDirectory(Path.of(home, "plugins"))) {
            throw new UsageException(
                    "this installation has only the command line; the workbench is a separate archive");
        }
        if (System.getProperty("os.name").equals("Linux")
                && Stream.of("DISPLAY", "WAYLAND_DISPLAY")
                        .allMatch(name -> Strings.isNullOrEmpty(System.getenv(name)))) {
            throw new UsageException("the workbench needs a display, and DISPLAY is not set");
        }
        return new Workbench(FilePaths.canonical(Path.of(home)));
    }

    Process start(Path workspace) throws IOException {
        List<String> command = new ArrayList<>(List.of(Host.java()));
        if (System.getProperty("os.name").startsWith("Mac")) {
            command.add("-XstartOnFirstThread");
        }
        ProcessBuilder process = new ProcessBuilder().inheritIO();
        String location = workspace.toAbsolutePath().toString();
        // Java on Windows takes arguments in the ANSI code page, but its working folder in Unicode.
        if (Host.IS_WINDOWS && !CharMatcher.ascii().matchesAllOf(location)) {
            process.directory(workspace.toFile());
            location = "@user.dir";
        }
        // After Switch Workspace, the plug-in leaves the new arguments in the request file.
        command.addAll(List.of(
                "-Dfile.encoding=UTF-8",
                "-Deoc.restart=" + request,
                "-jar",
                launcher().toString(),
                "-data",
                location));
        return process.command(command).start();
    }

    /** The workspace that the user switched to before the workbench ended. */
    Optional<Path> requestedWorkspace() throws IOException {
        if (!Files.exists(request)) {
            return Optional.empty();
        }
        List<String> arguments = Files.readAllLines(request);
        Files.delete(request);
        int at = arguments.lastIndexOf("-data");
        return at < 0 || at + 1 >= arguments.size() ? Optional.empty() : Optional.of(Path.of(arguments.get(at + 1)));
    }

    private Path launcher() throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(home.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")) {
            return jars.iterator().next();
        }
    }

    /** Eclipse holds a lock on this file for as long as it uses the workspace. */
    static boolean isRunningOn(Path workspace) throws IOException {
        try (FileChannel lock = FileChannel.open(workspace.resolve(".metadata/.lock"), StandardOpenOption.WRITE)) {
            return lock.tryLock() == null;
        } catch (NoSuchFileException neverUsed) {
            return false;
        }
    }
}
