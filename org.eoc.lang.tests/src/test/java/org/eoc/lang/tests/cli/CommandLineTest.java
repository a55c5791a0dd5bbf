package org.eoc.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eoc.lang.source.WindowsArguments;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.RealProcess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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
            {monad: 'distribution', finished: true, stop: 'done', rejected: '0', diverges: '0', unfinished: '0',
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
    void aWordThatStartsWithADashIsNoClusterOfOptions() throws IOException {
        String file = file("val height = 3  val h = 4  val e = 5  val json = 6  val help = 8"
                + " type Vec { def x(): Int = 7 }  main = 0");
        Map.of("-height", "-3", "-h", "-4", "-e", "-5", "--json", "6", "-Vec.x()", "-7", "-help", "-8")
                .forEach((expression, value) -> {
                    Cli expected = new Cli(0, value + "\n", "");
                    assertEquals(expected, Cli.run("run", file, "-e", expression));
                    assertEquals(expected, Cli.run("run", "-e=" + expression, file));
                    assertEquals(expected, Cli.run("run", "-e" + expression, "--", file));
                });
        assertTrue(
                Cli.run("run", file, "-e", "1", "--monad-path", "-h.jar").err().contains("-h.jar"));
        assertTrue(Cli.run("run", file, "--main", "-extra").err().contains("no `main -extra`"));
        assertTrue(Cli.run("run", file, "--main", "--json").err().contains("Missing required parameter"));
        assertTrue(Cli.run("run", file, "-e", "1", "-h").out().startsWith("Usage"));
        assertEquals(Cli.run("--help"), Cli.run("-help"));
        assertEquals(Cli.run("run", "--help"), Cli.run("run", file, "-help"));
        for (Cli wrong : List.of(
                Cli.run("check", "-hello.eoc"), Cli.run("run", file, "-e"), Cli.run("run", file, "-e1", "-e2"))) {
            assertEquals(2, wrong.status(), wrong::toString);
        }
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(
            strings = {
                "run",
                "run --json",
                "core",
                "derive",
                "type",
                "trace",
                "check --json",
                "fmt",
                "repl",
                "lsp",
                "-V"
            })
    void outputThatIsLostIsAnError(String command) throws Exception {
        List<String> call = new ArrayList<>(List.of(command.split(" ")));
        boolean serves = command.equals("lsp");
        call.add(serves ? "--stdio" : file("main=1"));
        String input = serves ? "Content-Length: 2\r\n\r\n{}" : "1\n";
        Process process = RealProcess.of(List.of("-XX:TieredStopAtLevel=1"), call.toArray(String[]::new))
                .redirectInput(Files.writeString(folder.resolve("input"), input).toFile())
                .redirectOutput(new File("/dev/full"))
                .start();
        assertLinesMatch(
                Stream.of("eoc: cannot write the output: .+"),
                process.errorReader().lines());
        assertEquals(2, process.waitFor());
    }

    @Test
    void aReaderThatLeavesEndsAnEndlessRunInSilence() throws Exception {
        String file =
                file("type N { def from(n: Int): Int ! Chooser = if Chooser.choose() then n else this.from(n + 1) }");
        Process process =
                RealProcess.of(List.of(), "run", file, "-e", "N.from(0)").start();
        process.getInputStream().close();
        assertEquals(List.of(), process.errorReader().lines().toList());
        assertEquals(0, process.waitFor());
    }

    @Test
    void aReplReadsAPipeThoughItsErrorsGoToATerminal() throws Exception {
        ProcessBuilder repl = RealProcess.of(List.of("-Deoc.terminal=true"), "repl")
                .redirectInput(
                        Files.writeString(folder.resolve("input"), "1 + 1\n").toFile());
        Cli result = RealProcess.finish(folder, repl);
        // On a slow machine the terminal is told of the run's progress.
        assertEquals(new Cli(0, "2\n", result.err()), result);
        assertTrue(result.err().isEmpty() || result.err().contains("running for"), result::err);
    }

    @Test
    void theArgumentsMayComeInTheEnvironment() throws Exception {
        ProcessBuilder call = RealProcess.of(List.of());
        call.environment().put(WindowsArguments.VARIABLE, "run \"" + file("") + "\" -e \"2 * 3\"");
        assertEquals(new Cli(0, "6\n", ""), RealProcess.finish(folder, call));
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
