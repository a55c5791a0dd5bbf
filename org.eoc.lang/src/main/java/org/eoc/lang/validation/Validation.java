package org.eoc.lang.validation;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.List;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.syntax.EocResource;

/** Validates each version of a file once. The builder, the editor, the server and the command line all ask here. */
@Singleton
public class Validation {
    private final ElaborationCache elaborations;
    private final IResourceValidator validator;

    @Inject
    Validation(ElaborationCache elaborations, IResourceValidator validator) {
        this.validator = validator;
        this.elaborations = elaborations;
    }

    public CheckedFile of(EocResource resource) {
        return resource.derived(CheckedFile.class, file -> {
            // Validation comes first, since it settles the dialect.
            List<EocIssue> issues =
                    Mapping.of(validator.validate(file, CheckMode.ALL, CancelIndicator.NullImpl), EocIssue.class::cast);
            return new CheckedFile(elaborations.of(file), issues);
        });
    }

    /** All threads share the prelude, so they take turns. */
    public synchronized List<CheckedFile> ofPrelude() {
        return Cancellation.never(() ->
                Mapping.of(elaborations.ofPrelude(), part -> of(part.file().resource())));
    }
}
