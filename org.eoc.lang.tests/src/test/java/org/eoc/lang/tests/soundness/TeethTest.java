package org.eoc.lang.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Project;
import org.eoc.lang.tests.support.RealProcess;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The generator has teeth: with any one of the first four repairs undone, it finds a program that is unsound. */
class TeethTest {
    @ParameterizedTest(name = "repair {0}")
    @CsvSource(delimiter = '|', textBlock = """
        1 | Filters    | mayCatch(clause.receiver(), clause.method(), call) | false
        2 | Filters    | follow(call);                                      | ;
        3 | Filters    | call -> isCovariant(call, parameters)              | call -> true
        4 | Signatures | definitions == 1                                   | definitions % 2 == 1
        """)
    void undoingARepairBreaksAProperty(
            int repair, String name, String repaired, String asPrinted, @TempDir Path scratch) throws Exception {
        String source = Files.readString(
                Project.ROOT.resolve("org.eoc.lang/src/main/java/org/eoc/lang/rules/" + name + ".java"));
        assertTrue(source.contains(repaired), "repair " + repair + " is no longer written so");
        Path undone = Files.writeString(scratch.resolve(name + ".java"), source.replace(repaired, asPrinted));
        String classPath = System.getProperty("java.class.path");
        assertEquals(
                0,
                javax.tools.ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                "-cp",
                                classPath,
                                "-d",
                                scratch.toString(),
                                undone.toString()));

        Cli hunt = RealProcess.finish(
                scratch,
                new ProcessBuilder(
                        RealProcess.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        scratch + File.pathSeparator + classPath,
                        Hunt.class.getName()));
        assertTrue(hunt.out().startsWith("unsound"), hunt::toString);
    }
}
