package org.eoc.lang.tests.lsp;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eoc.lang.ide.lsp.LanguageServerProcess;

/** A client that speaks plain JSON to a server in this process, and so sees what a typed one would hide. */
final class Session implements AutoCloseable {
    private static final Pattern LENGTH = Pattern.compile("Content-Length: (\\d+)\r\n\r\n");

    private final OutputStream toServer;
    private final OutputStream toClient;
    private final BlockingQueue<JsonObject> incoming = new LinkedBlockingQueue<>();
    private final List<JsonObject> unread = new ArrayList<>();
    private final CompletableFuture<Boolean> ended;
    private int ids;
    private int versions;

    Session() throws IOException {
        Pipe requests = Pipe.open();
        Pipe answers = Pipe.open();
        toServer = Channels.newOutputStream(requests.sink());
        toClient = Channels.newOutputStream(answers.sink());
        ended = CompletableFuture.supplyAsync(
                () -> LanguageServerProcess.serve(
                        new BufferedInputStream(Channels.newInputStream(requests.source())), toClient),
                work -> new Thread(work).start());
        new Thread(() -> listen(Channels.newInputStream(answers.source()))).start();
    }

    /** The members are those of {@code initialize}. */
    static Session with(String members, Object... values) throws IOException {
        Session session = new Session();
        session.result("initialize", "{" + members + "}", values);
        session.tell("initialized", "{}");
        return session;
    }

    /** JSON in which names need no quotes. Each {@code %s} takes a value. */
    static JsonElement json(String template, Object... values) {
        return JsonParser.parseString(
                template.formatted(Arrays.stream(values).map(new Gson()::toJson).toArray()));
    }

    /** What the dotted path of names and indices leads to, or null. */
    static JsonElement at(JsonElement json, String path) {
        JsonElement found = json;
        for (String step : Splitter.on('.').split(path)) {
            found = found instanceof JsonArray array
                    ? array.get(Integer.parseInt(step))
                    : found instanceof JsonObject object ? object.get(step) : null;
        }
        return found;
    }

    /** The value at the path in each element. */
    static List<String> each(JsonElement array, String path) {
        return array.getAsJsonArray().asList().stream()
                .map(element -> at(element, path).getAsString())
                .toList();
    }

    private void listen(InputStream in) {
        try (in) {
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                Matcher length = LENGTH.matcher(header.append((char) next));
                if (length.matches()) {
                    byte[] content = in.readNBytes(Integer.parseInt(length.group(1)));
                    incoming.add(JsonParser.parseString(new String(content, StandardCharsets.UTF_8))
                            .getAsJsonObject());
                    header.setLength(0);
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** In one write, so that the server has them all before it can answer the first. */
    void send(Object... messages) throws IOException {
        toServer.write(Arrays.stream(messages)
                .map(String::valueOf)
                .map(text -> "Content-Length: " + text.getBytes(StandardCharsets.UTF_8).length + "\r\n\r\n" + text)
                .collect(Collectors.joining())
                .getBytes(StandardCharsets.UTF_8));
    }

    /** With no header of its own. */
    void sendRaw(String text) throws IOException {
        toServer.write(text.getBytes(StandardCharsets.UTF_8));
    }

    static JsonElement notification(String method, String params, Object... values) {
        return json("{jsonrpc: '2.0', method: %s, params: %s}", method, json(params, values));
    }

    JsonElement request(String method, String params, Object... values) {
        return json("{jsonrpc: '2.0', id: %s, method: %s, params: %s}", ++ids, method, json(params, values));
    }

    /** A request about a place in a document, with the further members. */
    JsonElement requestAt(String method, String uri, int line, int character, String members) {
        return request(
                "textDocument/" + method,
                "{textDocument: {uri: %s}, position: %2$s, range: {start: %2$s, end: %2$s}"
                        + (members.isEmpty() ? "" : ", " + members) + "}",
                uri,
                Map.of("line", line, "character", character));
    }

    void tell(String method, String params, Object... values) throws IOException {
        send(notification(method, params, values));
    }

    JsonObject responseTo(JsonElement request) {
        return next(message -> !message.has("method") && message.get("id").equals(at(request, "id")));
    }

    JsonObject response(JsonElement request) throws IOException {
        send(request);
        return responseTo(request);
    }

    JsonElement result(JsonElement request) throws IOException {
        JsonObject response = response(request);
        assertTrue(response.has("result"), response::toString);
        return response.get("result");
    }

    JsonElement result(String method, String params, Object... values) throws IOException {
        return result(request(method, params, values));
    }

    JsonElement ask(String method, String uri, int line, int character, String members) throws IOException {
        return result(requestAt(method, uri, line, character, members));
    }

    JsonElement opening(String uri, String text) {
        return notification(
                "textDocument/didOpen",
                "{textDocument: {uri: %s, languageId: eoc, version: %s, text: %s}}",
                uri,
                ++versions,
                text);
    }

    JsonElement changing(String uri, String text) {
        return notification(
                "textDocument/didChange",
                "{textDocument: {uri: %s, version: %s}, contentChanges: [{text: %s}]}",
                uri,
                ++versions,
                text);
    }

    /** The codes of the diagnostics that follow. */
    List<String> open(String uri, String text) throws IOException {
        send(opening(uri, text));
        return each(diagnostics(uri, versions), "code");
    }

    List<String> change(String uri, String text) throws IOException {
        send(changing(uri, text));
        return each(diagnostics(uri, versions), "code");
    }

    void close(String uri) throws IOException {
        tell("textDocument/didClose", "{textDocument: {uri: %s}}", uri);
        assertEquals(
                json("{uri: %s, diagnostics: []}", uri),
                next(message -> isFor(uri, message) && at(message, "params.version") == null)
                        .get("params"));
    }

    private JsonElement diagnostics(String uri, int version) {
        return at(
                next(message -> isFor(uri, message) && json("%s", version).equals(at(message, "params.version"))),
                "params.diagnostics");
    }

    JsonElement diagnostics(String uri) {
        return at(next(message -> isFor(uri, message)), "params.diagnostics");
    }

    private static boolean isFor(String uri, JsonObject message) {
        return json("%s", uri).equals(at(message, "params.uri"));
    }

    JsonObject next(String method) {
        return next(message -> json("%s", method).equals(message.get("method")));
    }

    /** The earliest message of the kind that has not been taken. */
    JsonObject next(Predicate<JsonObject> wanted) {
        while (unread.stream().noneMatch(wanted)) {
            unread.add(Objects.requireNonNull(
                    assertDoesNotThrow(() -> incoming.poll(1, TimeUnit.MINUTES)), () -> "nothing came but " + unread));
        }
        return unread.remove(Iterables.indexOf(unread, wanted::test));
    }

    /** What has come, up to the last message taken, and has not been taken itself. */
    List<JsonObject> unread() {
        return unread;
    }

    /** Waits for the server to end: true if it was shut down first. */
    boolean endedInOrder() {
        return ended.orTimeout(1, TimeUnit.MINUTES).join();
    }

    @Override
    public void close() throws IOException {
        if (!ended.isDone()) {
            response(request("shutdown", "null"));
        }
        toServer.close();
        endedInOrder();
        toClient.close();
    }
}
