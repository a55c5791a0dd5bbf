package org.eoc.lang.cli.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.Optional;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.run.RunListener;
import org.eoc.lang.run.outcome.Chart;
import org.eoc.lang.run.outcome.Distribution;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.run.outcome.RunResult;
import org.eoc.lang.source.Limits;

/**
 * Tells the workbench of a run, through a file that it follows: one JSON object a line. The two are shipped together,
 * so the form is private to them.
 */
public final class EventLog implements RunListener {
    /** A table has no use for more. The Console has them all. */
    private static final int MOST_LINES = 100_000;

    private static final int MOST_BARS_WHILE_RUNNING = 2_000;

    private final RunListener next;
    private final Path file;
    private JsonArray lines = new JsonArray();
    private long outcomes;

    public EventLog(RunListener next, Path file) {
        this.next = next;
        this.file = file;
    }

    @Override
    public void outcome(Outcome outcome) {
        next.outcome(outcome);
        if (++outcomes <= MOST_LINES) {
            lines.add(outcome.text());
        }
    }

    @Override
    public void progress(Progress progress) {
        next.progress(progress);
        write(
                progress.describe(),
                progress.outcomes() <= MOST_BARS_WHILE_RUNNING
                        ? progress.soFar().get()
                        : Optional.empty());
    }

    void finish(RunResult result, Optional<Distribution> distribution, MonadStack monad) {
        if (distribution.isEmpty()) {
            result.lastLine().ifPresent(lines::add);
        }
        long count = distribution.map(found -> (long) found.entries().size()).orElse(outcomes);
        String ending = result.stop() == RunResult.Stop.DONE ? "done" : "stopped";
        write(
                String.format(
                        Locale.ROOT,
                        "%s: %,d outcome%s in the monad %s%s",
                        ending,
                        count,
                        count == 1 ? "" : "s",
                        monad,
                        outcomes > MOST_LINES ? "; the first " + Limits.grouped(MOST_LINES) + " are shown" : ""),
                distribution);
    }

    private void write(String status, Optional<Distribution> distribution) {
        JsonObject event = new JsonObject();
        event.addProperty("status", status);
        event.add("lines", lines);
        lines = new JsonArray();
        distribution.ifPresent(
                found -> event.add("bars", Json.array(Chart.of(found).bars(), bar -> {
                    JsonObject json = new JsonObject();
                    json.addProperty("text", bar.text());
                    json.addProperty("probability", bar.fraction());
                    json.addProperty("part", bar.part().name());
                    return json;
                })));
        append(file, event);
    }

    static void append(Path file, JsonElement event) {
        try {
            Files.writeString(file, event + "\n", StandardOpenOption.APPEND);
        } catch (IOException gone) {
            // The workbench has stopped following, and the run's own output does not depend on it.
            return;
        }
    }
}
