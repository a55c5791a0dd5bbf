package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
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
        return ImmutableMap.<String, String>builder()
                .put("main = “hi”", "write `\"` in place of")
                .put("main = \"hi", "close it with `\"`")
                .put("main = 1 /* more", "close it with `*/`")
                .put("type A { m: def Int -> Int <x, x> }", "`def m[X](a: A): T ! E = body`")
                .put("main = Text.of(1)\n  Text.of(2)", "`do first; second`")
                .put("main = Text.of(1); Text.of(2)", "`do first; second`")
                .put("type A { def m(): String = Text.of(1)  Text.of(2) }", "`do first; second`")
                .put("Console.println(\"hi\")", "`main = e`")
                .put("main = let x = 1 in x", "`do x = first; rest`")
                .put("x = 3", "`val x = e`")
                .put("main = True and False", "write `&&`")
                .put("main = 1 < 2 < 3", "comparisons do not chain")
                .put("main = [1, 2][0]", "EOC has no indexing")
                .put("type A < Unit", "a parent follows `<:`")
                .put("type A { def m(): m = 1 }", "`m` is not declared\n")
                .put("type A extends Unit", "write `<:`")
                .put("main = [1].map(x => x)", "`fun(x) => e`")
                .put("main any = 1", "which is a keyword")
                .put("type P { val x = 1 }", "`data P(x: Int)`")
                .put("type A { def m(type: Int): Int = 1 }", "`type` is a keyword")
                .put("main = List(1)", "write `[a, b]`")
                .put("type P { abs x(): Int }  main = P(1)", "`P { def … }`")
                .put("type A { def f(n: Int): Int = f(n - 1) }", "write `this.f(…)`")
                .put("main = try 1 with { stop Console.println(s) => 2 }", "it raises `Console.print`")
                .put(
                        "type A { def m(): Int = 1 }  type B <: A { def m() = Search.range(1, 2) }",
                        "on the method that it overrides")
                .build()
                .entrySet()
                .stream()
                .map(slip -> DynamicTest.dynamicTest(slip.getKey(), () -> {
                    Cli run = Cli.run(
                            "check",
                            Files.writeString(folder.resolve("slip.eoc"), slip.getKey())
                                    .toString());
                    assertEquals(1, run.status());
                    assertTrue(run.err().contains(slip.getValue()) && run.err().endsWith(": 1 error\n"), run.err());
                }));
    }
}
