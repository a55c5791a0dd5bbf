package org.eoc.lang.elaboration;

import java.util.List;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.elaboration.facts.FileContext;

/** One version of a file in the core, with all that was learnt of it on the way. It has not been validated. */
public record Elaboration(
        FileContext file,
        List<TypeDeclaration> types,
        List<Definition> vals,
        List<Definition> mains,
        List<Definition> tests,
        List<MonadDefinition> monads) {}
