package org.eoc.lang.ide.workspace;

import com.google.common.hash.HashCode;
import com.google.common.hash.Hashing;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eoc.lang.scoping.SourceFiles;
import org.eoc.lang.source.Limits;
import org.eoc.lang.source.SourceEncoding;

/**
 * What a file holds at one moment, in an editor or on disk.
 *
 * @param digest of the path and of all the rest
 * @param input what to parse: the text, or the bytes if the parser must report that they are no text
 * @param failure why the file cannot be read; it then counts as empty
 */
record Content(Path file, HashCode digest, String text, Supplier<InputStream> input, Optional<IOException> failure) {
    static Content of(Path file, String text) {
        return of(file, text, Optional.empty());
    }

    /** Whether an editor with that text holds the same. */
    boolean isJust(String other) {
        return text.equals(other) && failure.isEmpty() && input.get() instanceof LazyStringInputStream;
    }

    static Content read(Path file) {
        try (InputStream stream = Files.newInputStream(SourceFiles.regular(file))) {
            byte[] bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                // The parser needs only the size, so the bytes are not kept.
                return new Content(
                        file,
                        digest(file, "too large", new byte[0]),
                        "",
                        () -> new ByteArrayInputStream(new byte[Limits.FILE_BYTES + 1]),
                        Optional.empty());
            }
            SourceEncoding encoding = SourceEncoding.of(bytes);
            String text = encoding.decode(bytes);
            return encoding.firstInvalid(bytes).isEmpty()
                    ? of(file, text)
                    : new Content(
                            file,
                            digest(file, "bytes", bytes),
                            text,
                            () -> new ByteArrayInputStream(bytes),
                            Optional.empty());
        } catch (IOException failure) {
            return of(file, "", Optional.of(failure));
        }
    }

    private static Content of(Path file, String text, Optional<IOException> failure) {
        ByteBuffer chars = ByteBuffer.allocate(text.length() * Character.BYTES);
        chars.asCharBuffer().put(text);
        HashCode digest = digest(file, failure.map(SourceFiles::reason).orElse("text"), chars.array());
        return new Content(
                file, digest, text, () -> new LazyStringInputStream(text, StandardCharsets.UTF_8.name()), failure);
    }

    /** The hash code tells paths apart that the locale would spell alike. */
    private static HashCode digest(Path file, String kind, byte[] bytes) {
        return Hashing.sha256()
                .newHasher()
                .putInt(file.hashCode())
                .putString(file + "\0" + kind + "\0", StandardCharsets.UTF_8)
                .putBytes(bytes)
                .hash();
    }
}
