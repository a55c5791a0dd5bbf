package org.eoc.lang.elaboration;

import java.util.List;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.syntax.EocResource;

/** One version of a file in the core, with all that was learnt of it on the way. It has not been validated. */
public record Elaboration(
        FileContext file, List<TypeDeclaration> types, List<Definition> vals, List<Definition> mains) {
    public EocResource resource() {
        return file.resource();
    }

    public Prelude prelude() {
        return file.prelude();
    }

    public TypeTable table() {
        return file.table();
    }
}
