package org.eoc.lang.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eoc.lang.tests.support.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** What {@code eoc test} passes, what it says of a failure, and how it reports. */
class TestCommandTest {
    @TempDir
    Path folder;

    private Cli test(String text, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("a.eoc"), text);
        return Cli.run(Stream.concat(Stream.of("test", file.toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    private List<String> account(Cli result) {
        return result.err().replace(folder + File.separator, "").lines().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"fast", "reference"})
    void aFailureHasItsPlaceChoicesOutputAndSides(String engine) throws IOException {
        Files.writeString(folder.resolve("b.eoc"), "def small(n: Int): Bool = n.min(3) == n");
        Cli result = test("""
            import "b.eoc"
            test "t" =
              do n = Search.range(0, 5);
              do coin = flip(0.25);
              do Console.println("n is " + n);
              n >= 0 && (coin || [n].forAll(small))
            """, "--engine", engine);
        assertEquals(List.of("FAIL t", "0 passed, 1 failed"), result.lines());
        assertEquals(
                List.of(
                        "a.eoc:2:6: it is False",
                        "  choice: Search.range(0, 5) gave 4",
                        "  choice: Random.flip(1, 4) gave False",
                        "  output: n is 4",
                        "  b.eoc:1:27: `n.min(3) == n` is False",
                        "    left:  3",
                        "    right: 4"),
                account(result));
        assertEquals(3, result.status());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
        ![1].filter(fun(n) => n > 3).isEmpty() | it is False
        Exception.throw()                      | it raised Exception
        Search.reject()                        | it has no outcome: every branch was rejected
        Input.readLine() == None               | a test has no input; answer `Input.readLine` with a `try`
        do def f(n: Int): Bool = n >= 0 && f(n + 1); f(0) | it did not finish in time; --timeout gives it more
        """)
    void eachWayToFailSaysWhy(String body, String reason) throws IOException {
        assertEquals(
                List.of("a.eoc:1:6: " + reason),
                account(test("test \"t\" = " + body, "--timeout", body.startsWith("do") ? "0.2" : "60")));
    }

    @Test
    void aFailureEndsASearchThatHasNoEnd() throws IOException {
        Cli result = test(
                "def up(n: Int): Int ! Chooser = if Chooser.choose() then n else up(n + 1)\ntest \"t\" = up(0) < 2",
                "--timeout",
                "600");
        assertEquals("    left:  2", account(result).get(5));
    }

    @Test
    void aSubtypeOfTruePasses() throws IOException {
        assertEquals(0, test("type Sure <: True\ntest \"t\" = Sure").status());
    }

    @Test
    void noTestRunsWhileAFileHasErrors() throws IOException {
        Files.writeString(folder.resolve("a.eoc"), "test \"t\" = True");
        Files.writeString(folder.resolve("b.eoc"), "test \"u\" = 1");
        Cli result = Cli.run("test", folder.toString());
        assertEquals(List.of(), result.lines());
        assertEquals(1, result.status());
    }

    @Test
    void jsonHasTheAccount() throws IOException {
        JsonObject json = test("test \"a\" = True\ntest \"b\" = [Chooser.choose()] == [True]", "--json")
                .json();
        JsonObject failed = json.getAsJsonArray("tests").get(1).getAsJsonObject();
        assertEquals(
                List.of(1, 1),
                List.of(json.get("passed").getAsInt(), json.get("failed").getAsInt()));
        assertEquals("[\"Chooser.choose() gave False\"]", failed.get("choices").toString());
        assertEquals("[False]", failed.getAsJsonObject("comparison").get("left").getAsString());
    }

    @Test
    void junitIsWellFormedWhateverATestPrints() throws Exception {
        Path report = folder.resolve("out/report.xml");
        test(
                "test \"<a & \\\"b\\\">\" = do Console.print(\"\\u0000]]>\"); False\ntest \"c\" = True",
                "--junit",
                report.toString());
        Document xml = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(report.toFile());
        assertEquals("2", xml.getDocumentElement().getAttribute("tests"));
        assertEquals(1, xml.getElementsByTagName("failure").getLength());
        assertEquals(
                "<a & \"b\">",
                xml.getElementsByTagName("testcase")
                        .item(0)
                        .getAttributes()
                        .getNamedItem("name")
                        .getNodeValue());
    }

    @Test
    void junitNeverOverwritesAProgram() throws IOException {
        assertEquals(
                2,
                test("test \"t\" = True", "--junit", folder.resolve("a.eoc").toString())
                        .status());
    }
}
