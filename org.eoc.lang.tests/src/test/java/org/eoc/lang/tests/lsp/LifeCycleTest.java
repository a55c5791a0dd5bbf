package org.eoc.lang.tests.lsp;

import static org.eoc.lang.tests.lsp.Session.at;
import static org.eoc.lang.tests.lsp.Session.json;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.URI;
import org.eoc.lang.tests.support.RealProcess;
import org.junit.jupiter.api.Test;

/** The order of messages, the protocol's errors, and what cancels a request. */
class LifeCycleTest {
    private static final String URI = "untitled:a";
    /** Long enough for the server to read the next message while it is being checked. */
    private static final String LONG = IntStream.range(0, 1_500)
            .mapToObj(i -> "val  v" + i + " = [1].map(fun(x) => x + 1)\n")
            .collect(Collectors.joining());

    private static int code(JsonObject response) {
        assertTrue(response.has("error"), response::toString);
        assertEquals(null, at(response, "error.data"));
        return at(response, "error.code").getAsInt();
    }

    @Test
    void nothingIsServedBeforeInitializeOrAfterShutdown() throws IOException {
        try (Session session = new Session()) {
            session.send(session.opening(URI, "val early = 1"));
            for (String method : List.of("textDocument/hover", "shutdown", "no/such")) {
                assertEquals(-32002, code(session.response(session.request(method, "{position: 1}"))));
            }
            assertEquals(-32602, code(session.response(session.request("initialize", "{capabilities: 1}"))));
            session.result("initialize", "{capabilities: {}}");
            assertEquals(-32600, code(session.response(session.request("initialize", "{capabilities: {}}"))));
            assertEquals(json("[]"), session.ask("documentSymbol", URI, 0, 0, ""));
            assertEquals(json("null"), session.result("shutdown", "null"));
            session.send(session.opening(URI, "val late = x"));
            for (String method : List.of("textDocument/hover", "shutdown", "initialize", "no/such")) {
                assertEquals(-32600, code(session.response(session.request(method, "{}"))));
            }
            session.tell("exit", "null");
            assertTrue(session.endedInOrder());
            assertEquals(List.of(), session.unread());
        }
    }

    @Test
    void exitNeedsNoInitialize() throws IOException {
        try (Session session = new Session()) {
            session.tell("exit", "null");
            assertFalse(session.endedInOrder());
        }
    }

    @Test
    void theServerEndsWithItsClientsProcess() throws IOException {
        Process client = RealProcess.of(List.of(), "lsp").start();
        try (Session session = Session.with("processId: %s", client.pid())) {
            client.destroy();
            assertFalse(session.endedInOrder());
        } finally {
            client.destroyForcibly();
        }
    }

    @Test
    void whatIsNotOfferedIsNotFound() throws IOException {
        try (Session session = Session.with("")) {
            for (String method : List.of(
                    "no/such",
                    "$/optional",
                    "textDocument/documentLink",
                    "textDocument/typeDefinition",
                    "completionItem/resolve",
                    "textDocument/didOpen",
                    "workspace/applyEdit",
                    "exit")) {
                assertEquals(-32601, code(session.response(session.request(method, "{}"))), method);
            }
            for (String method : List.of("no/such", "$/setTrace", "textDocument/willSave", "shutdown")) {
                session.tell(method, "{}");
            }
            session.tell("$/cancelRequest", "{id: 99}");
            assertEquals(List.of(), session.open(URI, "val v = 1"));
            assertEquals(List.of(), session.unread());
        }
    }

    @Test
    void badMessagesGetTheirOwnErrors() throws IOException {
        try (Session session = Session.with("")) {
            for (String params : List.of(
                    "null",
                    "[1]",
                    "{}",
                    "{textDocument: 1}",
                    "{textDocument: {}}",
                    "{textDocument: {uri: a}}",
                    "{textDocument: {uri: a}, position: {line: x}}")) {
                for (String method :
                        List.of("hover", "rename", "codeAction", "inlayHint", "completion", "onTypeFormatting")) {
                    assertEquals(
                            -32602,
                            code(session.response(session.request("textDocument/" + method, params))),
                            method + params);
                }
            }
            Map.of(
                            "{\"id\": 1, ",
                            -32700,
                            "",
                            -32700,
                            "{]" + "x".repeat(20_000),
                            -32700,
                            "[]",
                            -32600,
                            "{}",
                            -32600,
                            "7",
                            -32600)
                    .forEach((text, expected) -> {
                        assertDoesNotThrow(() -> session.send(text));
                        assertEquals(
                                expected,
                                code(session.next(message -> message.get("id").isJsonNull())),
                                text);
                    });
            session.send(session.changing(URI, "val v = 1"));
            assertEquals(
                    "`textDocument/didChange` was ignored. untitled:a is not open.",
                    at(session.next("window/logMessage"), "params.message").getAsString());
            assertEquals(List.of(), session.open(URI, "val v = 1"));
        }
    }

    @Test
    void noChangeElsewhereCancelsARequest() throws IOException {
        try (Session session = Session.with("")) {
            List<JsonElement> requests = List.of(
                    session.requestAt("hover", URI, 0, 5, ""),
                    session.requestAt("formatting", URI, 0, 0, ""),
                    session.requestAt("rename", URI, 0, 5, "newName: first"));
            JsonElement shutdown = session.request("shutdown", "null");
            session.send(
                    session.opening(URI, LONG),
                    requests.get(0),
                    requests.get(1),
                    requests.get(2),
                    session.opening("untitled:b", "val b = 1"),
                    session.changing("untitled:b", "val b = 2"),
                    Session.notification("textDocument/didClose", "{textDocument: {uri: 'untitled:b'}}"),
                    Session.notification("textDocument/didSave", "{textDocument: {uri: %s}}", URI),
                    Session.notification("workspace/didChangeWatchedFiles", "{changes: []}"));
            requests.forEach(request -> assertTrue(
                    session.responseTo(request).get("result").toString().contains("range")));
            session.send(session.changing(URI, "val v = 1"), requests.get(0), shutdown);
            session.responseTo(shutdown);
            assertTrue(session.unread().stream().anyMatch(message -> message.has("result")), "shutdown answers last");
        }
    }

    @Test
    void anEditVoidsEditsAndMarksAndNoOtherAnswer() throws IOException {
        try (Session session = Session.with("")) {
            JsonElement hover = session.requestAt("hover", URI, 0, 5, "");
            JsonElement format = session.requestAt("formatting", URI, 0, 0, "");
            JsonElement colours = session.requestAt("semanticTokens/full", URI, 0, 0, "");
            JsonElement unwanted = session.requestAt("documentSymbol", URI, 0, 0, "");
            session.send(
                    session.opening(URI, LONG),
                    hover,
                    format,
                    colours,
                    unwanted,
                    Session.notification("$/cancelRequest", "{id: %s}", at(unwanted, "id")),
                    session.changing(URI, "val other = 1"));
            assertEquals(-32800, code(session.responseTo(unwanted)));
            assertEquals(-32801, code(session.responseTo(format)));
            assertEquals(-32801, code(session.responseTo(colours)));
            assertEquals(
                    "val v0: List[Int]",
                    at(session.responseTo(hover), "result.contents.value").getAsString());
        }
    }

    @Test
    void theStreamSurvivesOddHeaders() throws IOException {
        try (Session session = Session.with("")) {
            JsonElement request = session.request("workspace/symbol", "{query: zzzz}");
            session.sendRaw("content-length: " + request.toString().length() + "\r\n\r\n" + request);
            assertEquals(json("[]"), session.responseTo(request).get("result"));
            session.sendRaw("Length: 2\r\n\r\n{}");
            assertEquals(-32700, code(session.next(message -> message.has("error"))));
            assertEquals(json("[]"), session.result("workspace/symbol", "{query: zzzz}"));
        }
    }

    @Test
    void aResponseIsNeverAnsweredAndABareIdIs() throws IOException {
        try (Session session = Session.with("")) {
            session.send(
                    "{\"jsonrpc\": \"2.0\", \"id\": null, \"error\": {\"code\": -32700, \"message\": \"x\"}}",
                    json("{jsonrpc: '2.0', id: 900, result: 1}"));
            assertEquals(-32600, code(session.response(json("{jsonrpc: '2.0', id: 901}"))));
            assertEquals(List.of(), session.unread());
        }
    }

    /** Each edit is made once the one before it has its diagnostics, so the long check is never left in peace. */
    @Test
    void typingElsewhereDoesNotStarveACheck() throws IOException {
        try (Session session = Session.with("")) {
            session.open("untitled:b", "val b = 0");
            session.send(session.opening(URI, LONG));
            Predicate<JsonObject> isForLong = message -> json("%s", URI).equals(at(message, "params.uri"));
            for (int i = 1; i < 200 && session.unread().stream().noneMatch(isForLong); i++) {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(5));
                session.change("untitled:b", "val b = " + i);
            }
            assertTrue(session.unread().stream().anyMatch(isForLong));
        }
    }
}
