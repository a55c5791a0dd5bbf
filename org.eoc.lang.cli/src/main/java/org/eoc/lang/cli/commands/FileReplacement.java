package org.eoc.lang.cli.commands;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import org.eoc.lang.scoping.SourceFiles;

/** Gives a file new content. It keeps its other names, its owner and its permissions, and no failure loses its text. */
final class FileReplacement {
    private static final String IDENTITY = "unix:nlink,uid,gid,mode";

    private FileReplacement() {}

    /** The path has no symbolic link in it. */
    static void replace(Path file, byte[] old, byte[] content) throws IOException {
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        Path copy = Files.createTempFile(file.getParent(), ".eoc-fmt", ".tmp");
        boolean mayBeDamaged = false;
        try {
            Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
            if (canStandIn(copy, file)) {
                // A crash leaves the old file or the new one, never half of either.
                overwrite(copy, content);
                Files.move(copy, file, StandardCopyOption.ATOMIC_MOVE);
            } else {
                // The file itself has to change, so the old text must be safely on disk first.
                overwrite(copy, old);
                mayBeDamaged = true;
                overwrite(file, content);
                mayBeDamaged = false;
            }
        } catch (IOException failure) {
            mayBeDamaged = mayBeDamaged && !restore(file, old);
            throw mayBeDamaged
                    ? new FileSystemException(
                            file.toString(), null, SourceFiles.reason(failure) + "; its text is kept in " + copy)
                    : failure;
        } finally {
            if (!mayBeDamaged) {
                Files.deleteIfExists(copy);
            }
        }
    }

    /** A copy has one name, and may have another owner. Windows does not tell how many names a file has. */
    private static boolean canStandIn(Path copy, Path file) throws IOException {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix")
                && Files.readAttributes(file, IDENTITY).equals(Files.readAttributes(copy, IDENTITY));
    }

    private static boolean restore(Path file, byte[] old) {
        try {
            overwrite(file, old);
            return true;
        } catch (IOException again) {
            return false;
        }
    }

    /** It cuts the file last, so that on a full disk the old text still has its room. */
    private static void overwrite(Path file, byte[] content) throws IOException {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            ByteBuffer bytes = ByteBuffer.wrap(content);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
            channel.truncate(content.length).force(true);
        }
    }
}
