package org.eoc.lang.ide.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;

/** Tells whether a file has changed, without reading it. */
public record FileStamp(FileTime modified, long size) {
    public static final FileStamp MISSING = new FileStamp(FileTime.fromMillis(0), -1);

    public static FileStamp of(Path file) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            return new FileStamp(attributes.lastModifiedTime(), attributes.size());
        } catch (IOException missing) {
            return MISSING;
        }
    }
}
