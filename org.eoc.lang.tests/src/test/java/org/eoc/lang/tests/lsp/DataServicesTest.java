package org.eoc.lang.tests.lsp;

import static org.eoc.lang.tests.lsp.Session.at;
import static org.eoc.lang.tests.lsp.Session.each;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What the protocol has of its own for functions, data and matches: kinds, token types and triggers. */
@Timeout(120)
class DataServicesTest {
    private static final String TEXT = """
        data Shape { case Dot  case Circle(radius: Int) }
        def area(data: Shape): Int = data match {
              case Dot => 0
        }
        """;

    @TempDir
    private Path folder;

    private String uri() {
        return folder.resolve("shapes.eoc").toUri().toString();
    }

    @Test
    void symbolsAndCompletionsHaveKindsThatAnyClientKnows() throws IOException {
        try (Session session = Session.with("capabilities: {}")) {
            session.open(uri(), TEXT);
            JsonElement symbols = session.result("textDocument/documentSymbol", "{textDocument: {uri: %s}}", uri());
            assertEquals(List.of("Shape", "Dot", "Circle", "radius", "area"), each(symbols, "name"));
            assertEquals(List.of("5", "9", "9", "8", "12"), each(symbols, "kind"));
            JsonElement answer = session.ask("completion", uri(), 2, 11, "");
            JsonElement items = answer.isJsonArray() ? answer : at(answer, "items");
            assertEquals(List.of("Dot", "Circle(radius)", "_"), each(items, "label"));
            assertEquals(List.of("4", "4", "4"), each(items, "kind"));
        }
    }

    @Test
    void aSoftKeywordIsATokenOfItsUse() throws IOException {
        try (Session session = new Session()) {
            JsonArray legend = at(
                            session.result("initialize", "{capabilities: {}}"),
                            "capabilities.semanticTokensProvider.legend.tokenTypes")
                    .getAsJsonArray();
            session.open(uri(), "data D { case A }  def f(data: D): Rational = data match { case A => 0.5 }");
            JsonArray data = at(
                            session.result("textDocument/semanticTokens/full", "{textDocument: {uri: %s}}", uri()),
                            "data")
                    .getAsJsonArray();
            assertEquals(
                    "keyword type keyword enumMember keyword function variable type type variable keyword keyword"
                            + " enumMember number",
                    IntStream.range(0, data.size() / 5)
                            .mapToObj(i ->
                                    legend.get(data.get(5 * i + 3).getAsInt()).getAsString())
                            .collect(Collectors.joining(" ")));
        }
    }

    @Test
    void theMissingCaseIsAFixAndAnArrowIndents() throws IOException {
        try (Session session =
                Session.with("capabilities: {textDocument: {codeAction: {codeActionLiteralSupport: {}}}}")) {
            assertEquals(List.of("incomplete-match"), session.open(uri(), TEXT));
            JsonElement fix = at(
                    session.result(
                            "textDocument/codeAction",
                            "{textDocument: {uri: %s}, range: {start: {line: 1, character: 35}, end: {line: 1,"
                                    + " character: 35}}, context: {diagnostics: []}}",
                            uri()),
                    "0");
            assertEquals("quickfix", at(fix, "kind").getAsString());
            assertEquals(
                    List.of("\n  case Circle(radius) => ???"),
                    each(at(fix, "edit.changes").getAsJsonObject().get(uri()), "newText"));
            assertEquals(
                    List.of("  "),
                    each(
                            session.ask(
                                    "onTypeFormatting",
                                    uri(),
                                    2,
                                    17,
                                    "ch: '>', options: {tabSize: 2, insertSpaces: true}"),
                            "newText"));
        }
    }

    @Test
    void aMonadHasSymbolsCompletionsAndAFix() throws IOException {
        try (Session session =
                Session.with("capabilities: {textDocument: {codeAction: {codeActionLiteralSupport: {}}}}")) {
            assertEquals(
                    List.of("invalid-monad"),
                    session.open(
                            uri(), "monad M[A] = List[A] with {\n  def unit(a) = [a]\n  run Search.reject() => []\n}"));
            assertEquals(
                    List.of("M", "unit", "run Search.reject"),
                    each(session.result("textDocument/documentSymbol", "{textDocument: {uri: %s}}", uri()), "name"));
            JsonElement answer = session.ask("completion", uri(), 2, 13, "");
            assertEquals(
                    Set.of("range", "reject"),
                    Set.copyOf(each(answer.isJsonArray() ? answer : at(answer, "items"), "label")));
            JsonElement fixes = session.result(
                    "textDocument/codeAction",
                    "{textDocument: {uri: %s}, range: {start: {line: 0, character: 6}, end: {line: 0, character: 6}},"
                            + " context: {diagnostics: []}}",
                    uri());
            assertEquals(
                    List.of("\n  def bind(m, k) = ???\n  def observe(m) = ???"),
                    each(at(fixes, "0.edit.changes").getAsJsonObject().get(uri()), "newText"));
        }
    }
}
