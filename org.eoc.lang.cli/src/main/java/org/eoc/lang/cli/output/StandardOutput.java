package org.eoc.lang.cli.output;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eoc.lang.source.Host;

/** The process's standard output. It remembers why a write failed, which a {@code PrintWriter} would swallow. */
public final class StandardOutput extends OutputStream {
    public static final StandardOutput INSTANCE = new StandardOutput();

    private final OutputStream target = new FileOutputStream(FileDescriptor.out);
    private volatile IOException failure;

    private StandardOutput() {}

    @Override
    public void write(int next) throws IOException {
        write(new byte[] {(byte) next}, 0, 1);
    }

    /** After a failure nothing more is written, so what arrives is a beginning, with no gap. */
    @Override
    public void write(byte[] bytes, int start, int length) throws IOException {
        if (failure != null) {
            throw failure;
        }
        try {
            target.write(bytes, start, length);
        } catch (IOException failed) {
            failure = failed;
            throw failed;
        }
    }

    /** Why output was lost. A reader that has left, as {@code head} does, has lost nothing. */
    public Optional<String> loss() {
        return Optional.ofNullable(failure)
                .map(failed -> Objects.toString(failed.getMessage(), "the write failed"))
                .filter(reason ->
                        !reason.toLowerCase(Locale.ROOT).contains("pipe") && !reason.equals(wordsForAClosedPipe()));
    }

    /** Java gives no error number, only the system's words in the user's language. So this provokes the error. */
    private static String wordsForAClosedPipe() {
        try {
            if (Host.IS_WINDOWS) {
                // On Windows, Java's own pipes are sockets, whose error reads differently.
                Process ended = new ProcessBuilder("cmd", "/d", "/c", "exit").start();
                try (OutputStream input = ended.onExit().join().getOutputStream()) {
                    input.write(0);
                }
            } else {
                Pipe pipe = Pipe.open();
                pipe.source().close();
                try (Pipe.SinkChannel sink = pipe.sink()) {
                    sink.write(ByteBuffer.allocate(1));
                }
            }
            return "";
        } catch (IOException closed) {
            return closed.getMessage();
        }
    }
}
