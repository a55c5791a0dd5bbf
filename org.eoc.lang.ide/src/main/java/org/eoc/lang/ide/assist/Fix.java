package org.eoc.lang.ide.assist;

import java.util.List;
import java.util.Optional;
import org.eoc.lang.ide.text.Edit;
import org.eoc.lang.source.Diagnostic;

/** A change to one file: a quick fix if it mends a diagnostic, and otherwise an assist. */
public record Fix(String title, List<Edit> edits, Optional<Diagnostic> mends) {}
