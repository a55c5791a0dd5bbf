package org.eoc.lang.cli.output;

import com.google.common.base.Suppliers;
import java.io.BufferedInputStream;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.nativ.JLineNativeLoader;
import org.jline.nativ.Kernel32;

/**
 * The console of Windows, which reads bytes in its own code page and not as UTF-8. Asking about it loads JLine's native
 * library, so that waits until the answer matters.
 */
public final class WindowsConsole {
    static final int INPUT = -10;
    static final int OUTPUT = -11;
    static final int ERROR = -12;

    private WindowsConsole() {}

    static boolean isAttachedTo(int stream) {
        try {
            boolean attached = Kernel32.GetConsoleMode(Kernel32.GetStdHandle(stream), new int[1]) != 0;
            releaseLibrary();
            return attached;
        } catch (LinkageError noLibrary) {
            return false;
        }
    }

    /** JLine unpacks its library for each process, and removes those of earlier ones that have no lock file. */
    public static void releaseLibrary() {
        if (JLineNativeLoader.getNativeLibraryPath() != null) {
            new File(JLineNativeLoader.getNativeLibraryPath() + ".lck").delete();
        }
    }

    /** Text beyond ASCII goes to a console as UTF-16, and all else to {@code bytes}. */
    static Writer writer(int stream, Writer bytes) {
        Supplier<Boolean> attached = Suppliers.memoize(() -> isAttachedTo(stream));
        return new Writer() {
            @Override
            public void write(char[] text, int start, int length) throws IOException {
                if (CharBuffer.wrap(text, start, length).chars().allMatch(unit -> unit < 0x80) || !attached.get()) {
                    bytes.write(text, start, length);
                    return;
                }
                bytes.flush();
                char[] part = Arrays.copyOfRange(text, start, start + length);
                if (Kernel32.WriteConsoleW(Kernel32.GetStdHandle(stream), part, length, new int[1], 0) == 0) {
                    bytes.write(part);
                }
            }

            @Override
            public void flush() throws IOException {
                bytes.flush();
            }

            @Override
            public void close() throws IOException {
                bytes.close();
            }
        };
    }

    /** Buffers ask how much is waiting, and not every pipe can say. Reading from it still works. */
    public static InputStream input() {
        return new BufferedInputStream(new FileInputStream(FileDescriptor.in) {
            @Override
            public int available() {
                try {
                    return super.available();
                } catch (IOException unknown) {
                    return 0;
                }
            }
        });
    }

    /** Standard input: in the console's code page if it is typed, and else in UTF-8. */
    public static Reader reader() {
        Supplier<Reader> decoded = Suppliers.memoize(
                () -> new InputStreamReader(System.in, isAttachedTo(INPUT) ? codePage() : StandardCharsets.UTF_8));
        return new Reader() {
            @Override
            public int read(char[] text, int start, int length) throws IOException {
                return decoded.get().read(text, start, length);
            }

            @Override
            public boolean ready() throws IOException {
                return decoded.get().ready();
            }

            @Override
            public void close() throws IOException {
                decoded.get().close();
            }
        };
    }

    private static Charset codePage() {
        int page = Kernel32.GetConsoleOutputCP();
        return Stream.of("ms" + page, "cp" + page)
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .findFirst()
                .orElse(StandardCharsets.UTF_8);
    }
}
