package org.eoc.lang.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;

/** The stable JSON forms that several commands share. */
public final class Json {
    private Json() {}

    public static JsonObject error(String message) {
        JsonObject json = new JsonObject();
        json.addProperty("error", message);
        return json;
    }

    public static JsonObject diagnostics(List<Diagnostic> diagnostics, Places places) {
        JsonObject json = new JsonObject();
        json.add("diagnostics", array(diagnostics, diagnostic -> {
            JsonObject entry = place(diagnostic.span(), places);
            entry.addProperty("severity", diagnostic.code().severity());
            entry.addProperty("code", diagnostic.code().id());
            entry.addProperty("message", diagnostic.message());
            if (!diagnostic.related().isEmpty()) {
                entry.add("related", array(diagnostic.related(), related -> {
                    JsonObject other = place(related.span(), places);
                    other.addProperty("message", related.message());
                    return other;
                }));
            }
            return entry;
        }));
        return json;
    }

    public static JsonObject place(Span span, Places places) {
        Span end = span.file().span(span.end(), span.end());
        JsonObject json = new JsonObject();
        json.addProperty("path", places.pathOf(span.file()));
        json.addProperty("line", span.line());
        json.addProperty("column", span.column());
        json.addProperty("endLine", end.line());
        json.addProperty("endColumn", end.column());
        return json;
    }

    public static <T> JsonArray array(Collection<T> items, Function<T, JsonElement> convert) {
        JsonArray array = new JsonArray();
        items.forEach(item -> array.add(convert.apply(item)));
        return array;
    }
}
