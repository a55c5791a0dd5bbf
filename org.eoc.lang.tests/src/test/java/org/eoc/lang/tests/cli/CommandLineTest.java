package org.eoc.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.RealProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The forms and statuses that scripts rely on. */
class CommandLineTest {
    @TempDir
    private Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("main.eoc"), text).toString();
    }

    @Test
    void everyCommandHasHelpAndAVersion() {
        for (String command : List.of("check", "type", "run", "trace", "derive", "core", "repl", "fmt", "ide", "lsp")) {
            assertTrue(Cli.run(command, "--help").out().startsWith("Usage: eoc " + command));
            assertTrue(Cli.run(command, "--version").out().startsWith("eoc "));
        }
    }

    @Test
    void wrongCallsEndWithTwo() throws IOException {
        String file = file("main = 1");
        for (List<String> call : List.of(
                List.of("nope"),
                List.of("run"),
                List.of("run", "missing.eoc"),
                List.of("run", file, "--steps", "x"),
                List.of("run", file, "--main", "other"),
                List.of("derive", file, "--method", "Int.nope"),
                List.of("trace", file, "--format", "gif"))) {
            Cli result = Cli.run(call.toArray(String[]::new));
            assertEquals(2, result.status(), call::toString);
            assertTrue(result.err().startsWith("eoc: ") && result.out().isEmpty(), result::toString);
        }
    }

    @Test
    void jsonKeepsItsShape() throws IOException {
        String file = file("main = Random.flip(1, 4)");
        assertEquals(
                JsonParser.parseString("{type: 'Bool', effect: 'Random.flip', callEffects: ['Random.flip']}"),
                Cli.run("type", file, "--json").json());
        assertEquals(JsonParser.parseString("""
            {monad: 'distribution', finished: true, stop: 'done', rejected: '0', unfinished: '0',
             outcomes: [{kind: 'value', value: 'False', probability: '3/4'},
                        {kind: 'value', value: 'True', probability: '1/4'}]}
            """), Cli.run("run", file, "--json").json());
        JsonObject error = Cli.run("check", file("main = zzzz"), "--json")
                .json()
                .getAsJsonArray("diagnostics")
                .get(0)
                .getAsJsonObject();
        error.remove("path");
        assertEquals(JsonParser.parseString("""
            {line: 1, column: 8, endLine: 1, endColumn: 12, severity: 'error',
             code: 'unresolved-name', message: '`zzzz` is not declared'}
            """), error);
    }

    @Test
    void anInterruptPrintsWhatIsKnown() throws Exception {
        String file = file("type S { def spin(): Int = this.spin() }  main = if Chooser.choose() then 1 else S.spin()");
        Process process = RealProcess.of(List.of(), "run", file).start();
        try (BufferedReader out = process.inputReader()) {
            assertEquals("1", out.readLine());
            process.toHandle().destroy();
            assertEquals("(unfinished)", out.readLine());
            assertEquals(4, process.waitFor());
        } finally {
            process.destroyForcibly();
        }
    }
}
