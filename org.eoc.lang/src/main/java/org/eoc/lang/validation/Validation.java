package org.eoc.lang.validation;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import org.eoc.lang.elaboration.Elaboration;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.syntax.EocResource;

/** Validates each version of a file once. The builder, the editor, the server and the command line all ask here. */
@Singleton
public class Validation {
    private final ElaborationCache elaborations;

    @Inject
    Validation(ElaborationCache elaborations) {
        this.elaborations = elaborations;
    }

    public CheckedFile of(EocResource resource) {
        Elaboration elaboration = elaborations.of(resource);
        return resource.derived(CheckedFile.class, file -> new CheckedFile(elaboration, elaboration.diagnostics()));
    }

    public CheckedFile ofPrelude() {
        return of(elaborations.ofPrelude().resource());
    }
}
