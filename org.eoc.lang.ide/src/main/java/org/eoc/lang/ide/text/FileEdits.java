package org.eoc.lang.ide.text;

import java.nio.file.Path;
import java.util.List;
import org.eoc.lang.source.SourceFile;

/** The edits of one file. They fit the text of {@code source} and no other. */
public record FileEdits(Path file, SourceFile source, List<Edit> edits) {}
