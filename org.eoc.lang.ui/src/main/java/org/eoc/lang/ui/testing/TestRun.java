package org.eoc.lang.ui.testing;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.ui.BackgroundJob;
import org.eoc.lang.ui.launch.EventFile;
import org.eoc.lang.ui.launch.Runner;

/** One run of {@code eoc test}, in a process of its own. */
final class TestRun extends BackgroundJob {
    private final List<Path> paths;
    private final List<List<String>> chosen;
    private final Runnable onChange;
    private final List<Result> results = new CopyOnWriteArrayList<>();
    private volatile int total;
    private volatile Optional<String> ending = Optional.empty();

    /** It has passed if the account of its failure is empty. */
    record Result(
            String file, String name, long milliseconds, List<String> failure, Path place, int start, int length) {}

    /** Each chosen test is its file and its name. If none is, all are run. */
    TestRun(List<Path> paths, List<List<String>> chosen, Runnable onChange) {
        super("Running EOC tests");
        this.paths = paths;
        this.chosen = chosen;
        this.onChange = onChange;
    }

    List<Path> paths() {
        return paths;
    }

    List<List<String>> chosen() {
        return chosen;
    }

    List<Result> results() {
        return results;
    }

    List<Result> failures() {
        return results.stream().filter(result -> !result.failure().isEmpty()).toList();
    }

    int total() {
        return total;
    }

    /** Present once it has ended: why it did not run all its tests, or else the empty string. */
    Optional<String> ending() {
        return ending;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        try {
            Path events = Files.writeString(
                    Files.createTempFile("eoc-tests", ".jsonl"), new Gson().toJson(Map.of("chosen", chosen)) + "\n");
            Path messages = Files.createTempFile("eoc-tests", ".txt");
            try (EventFile log = new EventFile(events)) {
                Process process = Runner.of(Stream.concat(
                                        Stream.of("test", "--events=" + events, "--"),
                                        paths.stream().map(Path::toString))
                                .toList())
                        .directory(paths.get(0).getParent().toFile())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(messages.toFile())
                        .start();
                log.follow(() -> !(monitor.isCanceled() ? process.destroyForcibly() : process).isAlive(), this::accept);
                ending = Optional.of(
                        monitor.isCanceled()
                                ? "Stopped."
                                : total > 0 && results.size() == total
                                        ? ""
                                        : new String(Files.readAllBytes(messages), StandardCharsets.UTF_8));
            } finally {
                Files.deleteIfExists(messages);
            }
        } catch (IOException failure) {
            ending = Optional.of("Cannot run the tests: " + failure.getMessage());
        }
        onChange.run();
        return Status.OK_STATUS;
    }

    private void accept(JsonObject event) {
        if (event.has("total")) {
            total = event.get("total").getAsInt();
        } else if (event.has("name")) {
            results.add(new Result(
                    event.get("file").getAsString(),
                    event.get("name").getAsString(),
                    event.get("milliseconds").getAsLong(),
                    Mapping.of(event.getAsJsonArray("failure").asList(), JsonElement::getAsString),
                    Path.of(event.get("placeFile").getAsString()),
                    event.get("start").getAsInt(),
                    event.get("length").getAsInt()));
        }
        onChange.run();
    }
}
