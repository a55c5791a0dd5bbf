package org.eoc.lang.elaboration;

import java.util.List;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.syntax.EocResource;

/** All that is known of one version of a file. The core terms are fit to run only if no file involved has errors. */
public record Elaboration(
        EocResource resource,
        Prelude prelude,
        List<Diagnostic> diagnostics,
        List<TypeDeclaration> types,
        List<Definition> vals,
        List<Definition> mains,
        TypeTable table) {}
