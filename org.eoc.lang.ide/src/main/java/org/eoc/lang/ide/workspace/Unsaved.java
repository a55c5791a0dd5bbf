package org.eoc.lang.ide.workspace;

import java.nio.file.Path;
import java.util.Optional;

/** The texts that editors hold for files, in place of what is on disk. */
public interface Unsaved {
    Optional<String> textOf(Path file);
}
