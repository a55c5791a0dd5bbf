package org.eoc.lang.ide.lsp;

import com.google.common.base.Splitter;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;

/** What the client has declared that it can do. Where it is silent, the protocol's defaults hold. */
final class ClientSupport {
    /** The kinds of symbols and of completions that the protocol's first version had. */
    private static final int FIRST_KINDS = 18;

    private static final String COMPLETION = "textDocument.completion.";

    private final JsonElement declared;

    ClientSupport(ClientCapabilities capabilities) {
        declared = new MessageJsonHandler(Map.of()).getGson().toJsonTree(capabilities);
    }

    private Optional<JsonElement> at(String path) {
        JsonElement found = declared;
        for (String name : Splitter.on('.').split(path)) {
            found = found instanceof JsonObject object ? object.get(name) : null;
        }
        return Optional.ofNullable(found);
    }

    /** Whether the capability is there and is not false. */
    boolean has(String path) {
        return at(path).filter(value -> !value.equals(new JsonPrimitive(false))).isPresent();
    }

    private Optional<List<String>> values(String path) {
        return at(path).map(array -> array.getAsJsonArray().asList().stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .toList());
    }

    boolean lists(String path, String value) {
        return values(path).orElse(List.of()).contains(value);
    }

    Optional<Integer> number(String path) {
        return at(path).map(JsonElement::getAsInt);
    }

    /** A list of formats is in the order of preference. */
    boolean prefersMarkdown(String path) {
        return values(path).orElse(List.of()).stream()
                .filter(Set.of(MarkupKind.MARKDOWN, MarkupKind.PLAINTEXT)::contains)
                .findFirst()
                .equals(Optional.of(MarkupKind.MARKDOWN));
    }

    boolean knowsKind(String path, int kind) {
        return values(path + ".valueSet")
                .map(kinds -> kinds.contains(String.valueOf(kind)))
                .orElse(kind <= FIRST_KINDS);
    }

    /** Of the names for semantic tokens or their modifiers, those that the client knows; all if it has not said. */
    List<String> tokenNames(String group, List<String> names) {
        return names.stream()
                .filter(values("textDocument.semanticTokens." + group).orElse(names)::contains)
                .toList();
    }

    /** The way of indenting that a completion can ask for. */
    Optional<InsertTextMode> offeredIndenting() {
        return Stream.of(InsertTextMode.AdjustIndentation, InsertTextMode.AsIs)
                .filter(mode -> lists(
                        COMPLETION + "completionItem.insertTextModeSupport.valueSet", String.valueOf(mode.getValue())))
                .findFirst();
    }

    /** The way of indenting of a completion that asks for none. */
    Optional<InsertTextMode> defaultIndenting() {
        return number(COMPLETION + "insertTextMode").map(InsertTextMode::forValue);
    }

    boolean watchesFiles() {
        return has("workspace.didChangeWatchedFiles.dynamicRegistration");
    }

    boolean takesActionLiterals() {
        return has("textDocument.codeAction.codeActionLiteralSupport");
    }

    boolean appliesEdits() {
        return has("workspace.applyEdit");
    }
}
