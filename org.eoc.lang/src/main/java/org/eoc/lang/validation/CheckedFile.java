package org.eoc.lang.validation;

/** One version of a file, elaborated and validated. Its core is fit to run only if no file involved has errors. */
public record CheckedFile(Elaboration elaboration, List<Diagnostic> diagnostics) {
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    public EocResource resource() {
        return elaboration.resource();
    }

    public Prelude prelude() {
        return elaboration.prelude();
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

    public TypeTable table() {
        return elaboration.table();
    }
}
