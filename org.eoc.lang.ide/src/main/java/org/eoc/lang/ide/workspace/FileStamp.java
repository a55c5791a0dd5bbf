package org.eoc.lang.ide.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;

/**
 * Tells whether a file has changed, without reading it.
 *
 * @param changed a time that copying and unpacking do not carry over: that of the last change on Unix, else of creation
 * @param key tells the file from one that has taken its place, where the file system can
 * @param links how many names the file has; 1 where the file system does not say
 */
public record FileStamp(FileTime modified, long size, FileTime changed, String key, int links) {
    private static final FileStamp MISSING = new FileStamp(FileTime.fromMillis(0), -1, FileTime.fromMillis(0), "", 0);

    public static FileStamp of(Path file) {
        boolean isUnix = file.getFileSystem().supportedFileAttributeViews().contains("unix");
        try {
            Map<String, Object> attributes =
                    Files.readAttributes(file, isUnix ? "unix:lastModifiedTime,size,ctime,fileKey,nlink" : "basic:*");
            return new FileStamp(
                    (FileTime) attributes.get("lastModifiedTime"),
                    (Long) attributes.get("size"),
                    (FileTime) attributes.get(isUnix ? "ctime" : "creationTime"),
                    Objects.toString(attributes.get("fileKey"), ""),
                    (Integer) attributes.getOrDefault("nlink", 1));
        } catch (IOException missing) {
            return MISSING;
        }
    }

    boolean isBefore(Instant time) {
        return modified.toInstant().isBefore(time) && changed.toInstant().isBefore(time);
    }
}
