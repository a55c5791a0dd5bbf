package org.eoc.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.FilePaths;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.tests.support.Cli;
import org.eoc.lang.tests.support.Project;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What was written against version 1 keeps working. The results are those that version 1 gave. */
class VersionOneTest {
    private static final Path KEPT = Project.ROOT.resolve("org.eoc.lang.tests/version1");
    private static final Set<String> WORDING = Set.of("message", "error");

    @TempDir
    private Path scratch;

    /** The calls are made in order, and on a copy, since {@code fmt} writes. */
    @TestFactory
    Stream<DynamicTest> eachCallGivesWhatItGave() throws IOException {
        for (Path file : Project.filesIn(KEPT, "")) {
            Files.copy(file, scratch.resolve("copy").resolve(KEPT.relativize(file)));
        }
        String folder = FilePaths.canonical(scratch) + "/copy/";
        return DynamicTest.stream(
                Files.readAllLines(KEPT.resolve("calls.jsonl")).stream()
                        .map(line -> JsonParser.parseString(line).getAsJsonObject()),
                kept -> kept.get("call").toString(),
                kept -> repeat(kept, folder));
    }

    private static void repeat(JsonObject kept, String folder) {
        Cli result = Cli.withInput(
                kept.has("input") ? kept.get("input").getAsString().replace("./", folder) : "",
                kept.getAsJsonArray("call").asList().stream()
                        .map(word -> word.getAsString().replace("./", folder))
                        .toArray(String[]::new));
        String call = kept.get("call").toString();
        assertEquals(kept.get("status").getAsInt(), result.status(), call + ": " + result.err());
        String out = result.out().replace(folder, "./");
        if (kept.has("json")) {
            assertKeeps(kept.get("json"), JsonParser.parseString(out), call + " ");
        } else if (kept.has("out")) {
            assertEquals(kept.get("out").getAsString(), out, call);
        }
    }

    private static void assertKeeps(JsonElement then, JsonElement now, String where) {
        assertNotNull(now, where);
        assertEquals(then.getClass(), now.getClass(), where);
        if (then.isJsonObject()) {
            then.getAsJsonObject().asMap().forEach((key, value) -> {
                JsonElement found = now.getAsJsonObject().get(key);
                if (WORDING.contains(key)) {
                    assertFalse(found == null || found.getAsString().isEmpty(), where + "." + key);
                } else {
                    assertKeeps(value, found, where + "." + key);
                }
            });
        } else if (then.isJsonArray()) {
            assertEquals(then.getAsJsonArray().size(), now.getAsJsonArray().size(), where);
            for (int i = 0; i < then.getAsJsonArray().size(); i++) {
                assertKeeps(then.getAsJsonArray().get(i), now.getAsJsonArray().get(i), where + "[" + i + "]");
            }
        } else {
            assertEquals(then, now, where);
        }
    }

    @Test
    void thePreludeKeepsItsSignatures() throws IOException {
        Prelude prelude = Loader.standalone().loadText("<empty>", "").prelude();
        List<String> lost = Files.readAllLines(KEPT.resolve("prelude.txt")).stream()
                .filter(line -> prelude.find(line.split("\\W")[0]).stream()
                        .flatMap(VersionOneTest::signatures)
                        .noneMatch(line::equals))
                .toList();
        assertEquals(List.of(), lost);
    }

    private static Stream<String> signatures(TypeDeclaration type) {
        return Stream.concat(
                Stream.of(TypePrinter.PLAIN.nominal(type.selfType()) + " <: " + type.parents()),
                type.methods().values().stream()
                        .map(method -> type.name() + "." + method.name() + " "
                                + method.kind().name().toLowerCase(Locale.ROOT) + " "
                                + TypePrinter.PLAIN.header(
                                        method.type(), method.type().parameterNames())));
    }

    @Test
    void javaThatWasCompiledThenStillRuns() throws Exception {
        assertSeesTheSame(KEPT.resolve("java/client.jar"));
    }

    @Test
    void javaThatWasWrittenThenStillCompiles() throws Exception {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", scratch.toString()));
        Project.filesIn(KEPT, ".java").forEach(file -> arguments.add(file.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)),
                messages::toString);
        assertSeesTheSame(scratch);
    }

    private static void assertSeesTheSame(Path classes) throws Exception {
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()}, VersionOneTest.class.getClassLoader())) {
            Object client =
                    loader.loadClass("client.Embedding").getConstructor().newInstance();
            assertEquals(
                    Files.readAllLines(KEPT.resolve("java/seen.txt")),
                    Function.class.getMethod("apply", Object.class).invoke(client, KEPT.resolve("programs")));
        }
    }

    /** A released program may use any other word as a name. */
    @Test
    void noFurtherWordIsReserved() {
        String then =
                "import type alias val main abs def mgc do return try with continue stop if then else fun pure any";
        assertEquals(Set.of(then.split(" ")), Identifiers.KEYWORDS);
    }
}
