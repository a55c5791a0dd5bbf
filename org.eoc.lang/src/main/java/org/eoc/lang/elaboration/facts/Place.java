package org.eoc.lang.elaboration.facts;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eoc.lang.source.Span;

/** An element of the model, perhaps one feature of it, and the text that stands for that. */
public record Place(EObject element, Optional<EStructuralFeature> feature, Span span) {
    public Place(EObject element, Span span) {
        this(element, Optional.empty(), span);
    }

    /** The same part of the model, with other text to mark. */
    public Place marking(Span other) {
        return new Place(element, feature, other);
    }

    /** For a step that sugar adds: see {@link Span#unwritten}. */
    public Place unwritten() {
        return marking(span.unwritten());
    }
}
