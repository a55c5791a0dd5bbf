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
import org.eoc.lang.tests.support.SavedForms;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** A file gives the same result however an editor saved it, and a slip gets a message that says what to write. */
class FileVariantsTest {
    @TempDir
    private Path folder;

    private Cli run(byte[] content) throws IOException {
        return Cli.run(
                "run",
                Files.write(Files.createDirectories(folder.resolve("a b")).resolve("c d.eoc"), content)
                        .toString());
    }

    @TestFactory
    Stream<DynamicTest> savedAnyWay() {
        return SavedForms.all().entrySet().stream()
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
                    Cli run = run(slip.getKey().getBytes(StandardCharsets.UTF_8));
                    assertEquals(1, run.status());
                    assertTrue(run.err().contains(slip.getValue()), run.err());
                }));
    }
}
