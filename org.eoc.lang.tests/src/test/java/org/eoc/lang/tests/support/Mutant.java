package org.eoc.lang.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The product with one of its classes changed, as a process of its own: for tests that a fault would be noticed. */
public record Mutant(Path classes) {
    /** Compiles the class, which is named as in {@code rules/Filters}, with one piece of its text replaced. */
    public static Mutant of(Path scratch, String name, String right, String wrong) throws IOException {
        Path original = Project.ROOT.resolve("org.eoc.lang/src/main/java/org/eoc/lang/" + name + ".java");
        String source = Files.readString(original);
        assertTrue(source.contains(right), () -> name + " no longer has `" + right + "`");
        Path changed = Files.writeString(scratch.resolve(original.getFileName()), source.replace(right, wrong));
        String[] arguments = {
            "-proc:none",
            "-encoding",
            "UTF-8",
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            scratch.toString(),
            changed.toString()
        };
        assertEquals(0, javax.tools.ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments));
        return new Mutant(scratch);
    }

    public Cli run(Class<?> main, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                RealProcess.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                classes + File.pathSeparator + System.getProperty("java.class.path"),
                main.getName()));
        command.addAll(List.of(arguments));
        return RealProcess.finish(classes, new ProcessBuilder(command));
    }
}
