package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.eoc.lang.tests.support.Cli;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A file gives the same result however an editor saved it, and a slip gets a message that says what to write. */
class FileVariantsTest {
    private static final String CLEAN = "// città\ntype Perché {\n  def 値(): String = \"è😀\"\n}\nmain = Perché.値()\n";

    @TempDir
    private Path folder;

    private Cli run(byte[] content) throws IOException {
        return Cli.run(
                "run",
                Files.write(Files.createDirectories(folder.resolve("a b")).resolve("c d.eoc"), content)
                        .toString());
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    @TestFactory
    Stream<DynamicTest> savedAnyWay() {
        return Map.of(
                        "byte-order mark", utf8("\uFEFF" + CLEAN),
                        "UTF-16LE", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE),
                        "UTF-16BE", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16BE),
                        "UTF-16 without a mark", CLEAN.getBytes(StandardCharsets.UTF_16LE),
                        "CRLF", utf8(CLEAN.replace("\n", "\r\n")),
                        "CR", utf8(CLEAN.replace('\n', '\r')),
                        "tabs", utf8(CLEAN.replace(' ', '\t')),
                        "no-break spaces", utf8(CLEAN.replace(' ', '\u00A0')),
                        "a decomposed accent in one use of a name", utf8(CLEAN.replace("= Perché", "= Perche\u0301")))
                .entrySet()
                .stream()
                .map(variant -> DynamicTest.dynamicTest(
                        variant.getKey(), () -> assertEquals(new Cli(0, "\"è😀\"\n", ""), run(variant.getValue()))));
    }

    @Test
    void aLegacyCodePageReadsRightOrIsNamed() throws IOException {
        Cli run = run("main = \"è\"".getBytes(StandardCharsets.ISO_8859_1));
        assertTrue(run.out().equals("\"è\"\n") || run.status() != 0 && run.err().contains("1252"), run::toString);
    }

    @TestFactory
    Stream<DynamicTest> slipsSayWhatToWrite() {
        return Map.of(
                        "main = “hi”", "write `\"` in place of",
                        "main = \"hi", "close it with `\"`",
                        "main = 1 /* more", "close it with `*/`",
                        "type A { m: def Int -> Int <x, x> }", "`def m[X](a: A): T ! E = body`")
                .entrySet()
                .stream()
                .map(slip -> DynamicTest.dynamicTest(slip.getKey(), () -> {
                    Cli run = run(utf8(slip.getKey()));
                    assertEquals(1, run.status());
                    assertTrue(run.err().contains(slip.getValue()), run.err());
                }));
    }
}
