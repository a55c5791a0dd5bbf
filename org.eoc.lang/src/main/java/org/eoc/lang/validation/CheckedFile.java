package org.eoc.lang.validation;

import com.google.common.collect.Lists;
import java.util.List;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.elaboration.Elaboration;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.elaboration.facts.TypeTable;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.syntax.EocResource;

/** One version of a file, elaborated and validated. Its core is fit to run only if no file involved has errors. */
public record CheckedFile(Elaboration elaboration, List<EocIssue> issues) {
    public List<Diagnostic> diagnostics() {
        return Lists.transform(issues, EocIssue::diagnostic);
    }

    public boolean hasErrors() {
        return diagnostics().stream().anyMatch(Diagnostic::isError);
    }

    public EocResource resource() {
        return elaboration.file().resource();
    }

    public Prelude prelude() {
        return elaboration.file().prelude();
    }

    public List<TypeDeclaration> types() {
        return elaboration.types();
    }

    public List<Definition> vals() {
        return elaboration.vals();
    }

    public List<Definition> mains() {
        return elaboration.mains();
    }

    public List<Definition> tests() {
        return elaboration.tests();
    }

    public TypeTable table() {
        return elaboration.file().table();
    }

    public List<MonadDefinition> monads() {
        return elaboration.monads();
    }
}
