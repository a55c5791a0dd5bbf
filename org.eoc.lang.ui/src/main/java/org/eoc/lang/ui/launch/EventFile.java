package org.eoc.lang.ui.launch;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/** Reads the events that a process appends to a file, one JSON object a line. */
public final class EventFile implements Closeable {
    private static final Duration BETWEEN_POLLS = Duration.ofMillis(100);
    private final Path file;
    private final InputStream input;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    public EventFile(Path file) throws IOException {
        this.file = file;
        this.input = Files.newInputStream(file);
    }

    /** Returns once the process has ended, and all its events have been passed on. */
    public void follow(BooleanSupplier hasEnded, Consumer<JsonObject> listener) throws IOException {
        boolean ended = false;
        while (!ended) {
            ended = hasEnded.getAsBoolean();
            for (byte next : input.readAllBytes()) {
                line.write(next);
                if (next == '\n') {
                    listener.accept(JsonParser.parseString(line.toString(StandardCharsets.UTF_8))
                            .getAsJsonObject());
                    line.reset();
                }
            }
            Uninterruptibles.sleepUninterruptibly(BETWEEN_POLLS);
        }
    }

    @Override
    public void close() throws IOException {
        input.close();
        Files.deleteIfExists(file);
        Files.deleteIfExists(ProgramProcess.stopOf(file));
    }
}
