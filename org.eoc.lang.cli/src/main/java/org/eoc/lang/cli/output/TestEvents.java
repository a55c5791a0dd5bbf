package org.eoc.lang.cli.output;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.source.Span;
import org.eoc.lang.testing.TestResult;

/**
 * Tells the workbench of a run of tests, as {@link EventLog} does of a run. The file's first line is the workbench's:
 * the tests to run, each as its file and its name. If it lists none, all are run.
 */
public final class TestEvents {
    private final Path file;
    private final Places places;
    private final JsonArray chosen;

    public TestEvents(Path file, Places places) {
        this.file = file;
        this.places = places;
        try {
            this.chosen = JsonParser.parseString(Files.readString(file))
                    .getAsJsonObject()
                    .getAsJsonArray("chosen");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public boolean chooses(Definition test) {
        return chosen.isEmpty()
                || chosen.contains(Json.array(List.of(test.span().file().name(), test.name()), JsonPrimitive::new));
    }

    public void announce(long total) {
        write(Map.of("total", total));
    }

    public void report(TestResult result) {
        Span place = result.failure()
                .flatMap(TestResult.Failure::comparison)
                .map(TestResult.Comparison::place)
                .filter(found -> !Prelude.contains(found))
                .orElse(result.test().span());
        write(Map.of(
                "file",
                result.test().span().file().name(),
                "name",
                result.test().name(),
                "milliseconds",
                result.time().toMillis(),
                "placeFile",
                place.file().name(),
                "start",
                place.start(),
                "length",
                place.length(),
                "failure",
                result.failure().map(failure -> failure.lines(places::of)).orElse(List.of())));
    }

    private void write(Map<String, ?> event) {
        EventLog.append(file, new Gson().toJsonTree(event));
    }
}
