package org.eoc.lang.cli.output;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Uninterruptibles;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eoc.lang.source.Host;

/**
 * What a command sees of its process. Text is UTF-8 whatever the locale, but for a {@link WindowsConsole}.
 *
 * @param terminal whether standard error is a terminal
 */
public record Streams(
        BufferedReader in, PrintWriter out, PrintWriter err, BooleanSupplier terminal, Interrupts interrupts) {
    private static final int BUFFER_BYTES = 1 << 16;

    /** Lets a command hear of Ctrl-C while it is doing something that can be cut short. */
    @FunctionalInterface
    public interface Interrupts {
        void notify(Runnable action);
    }

    /** The launcher of a Unix tells us of a terminal. That of Windows cannot. */
    public static Streams ofProcess(OutputStream out) {
        Supplier<Boolean> terminal = Suppliers.memoize(() -> Host.IS_WINDOWS
                ? WindowsConsole.isAttachedTo(WindowsConsole.ERROR)
                : Boolean.getBoolean("eoc.terminal"));
        return new Streams(
                new BufferedReader(
                        Host.IS_WINDOWS
                                ? WindowsConsole.reader()
                                : new InputStreamReader(System.in, StandardCharsets.UTF_8)),
                new PrintWriter(writer(out, WindowsConsole.OUTPUT), false),
                new PrintWriter(writer(new FileOutputStream(FileDescriptor.err), WindowsConsole.ERROR), true),
                terminal::get,
                Streams::onShutdown);
    }

    private static Writer writer(OutputStream stream, int windowsName) {
        Writer bytes = new OutputStreamWriter(new BufferedOutputStream(stream, BUFFER_BYTES), StandardCharsets.UTF_8);
        return new BufferedWriter(Host.IS_WINDOWS ? WindowsConsole.writer(windowsName, bytes) : bytes);
    }

    /** The hook holds the JVM open while the main thread prints what is known; {@code Main} then halts it. */
    private static void onShutdown(Runnable action) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            action.run();
            Uninterruptibles.sleepUninterruptibly(Duration.ofSeconds(30));
        }));
    }

    public void flush() {
        out.flush();
        err.flush();
    }
}
