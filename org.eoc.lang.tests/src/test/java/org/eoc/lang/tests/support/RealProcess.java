package org.eoc.lang.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eoc.lang.cli.Main;

/** Starts the command line as a process of its own: the jar that is shipped, where the build has made it. */
public final class RealProcess {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private RealProcess() {}

    public static ProcessBuilder of(List<String> javaOptions, String... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA, "-XX:+UseSerialGC"));
        command.addAll(javaOptions);
        command.addAll(List.of(
                "-cp", System.getProperty("eoc.jar", System.getProperty("java.class.path")), Main.class.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    /** Runs it to its end. */
    public static Cli run(Path scratch, List<String> javaOptions, String... arguments)
            throws IOException, InterruptedException {
        return finish(scratch, of(javaOptions, arguments));
    }

    public static Cli finish(Path scratch, ProcessBuilder command) throws IOException, InterruptedException {
        Path out = Files.createTempFile(scratch, "out", ".txt");
        Path err = Files.createTempFile(scratch, "err", ".txt");
        Process process =
                command.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
        try {
            process.getOutputStream().close();
            assertTrue(process.waitFor(3, TimeUnit.MINUTES), "the process hangs");
            return new Cli(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.destroyForcibly();
        }
    }
}
