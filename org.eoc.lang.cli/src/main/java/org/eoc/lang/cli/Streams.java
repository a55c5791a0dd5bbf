package org.eoc.lang.cli;

import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;

/**
 * What a command sees of its process. Text is UTF-8 whatever the locale.
 *
 * @param interactive whether standard error is a terminal
 */
public record Streams(BufferedReader in, PrintWriter out, PrintWriter err, boolean interactive, Interrupts interrupts) {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Lets a command hear of Ctrl-C while it is doing something that can be cut short. */
    @FunctionalInterface
    public interface Interrupts {
        void notify(Runnable action);
    }

    static Streams ofProcess() {
        return new Streams(
                new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8)),
                writer(FileDescriptor.out, false),
                writer(FileDescriptor.err, true),
                Boolean.getBoolean("eoc.terminal"),
                Streams::onShutdown);
    }

    private static PrintWriter writer(FileDescriptor descriptor, boolean flushLines) {
        return new PrintWriter(
                new BufferedOutputStream(new FileOutputStream(descriptor), BUFFER_BYTES),
                flushLines,
                StandardCharsets.UTF_8);
    }

    /** The hook holds the JVM open while the main thread prints what is known; {@link Main} then halts it. */
    private static void onShutdown(Runnable action) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            action.run();
            Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(30));
        }));
    }

    void flush() {
        out.flush();
        err.flush();
    }
}
