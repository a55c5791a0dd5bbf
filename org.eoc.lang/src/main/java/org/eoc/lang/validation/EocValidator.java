package org.eoc.lang.validation;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.Check;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Program;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;

/** Relays the diagnostics of the type-and-effect system to Xtext, each with its stable code and exact span. */
public class EocValidator extends AbstractDeclarativeValidator {
    private final ElaborationCache elaborations;

    @Inject
    EocValidator(ElaborationCache elaborations) {
        this.elaborations = elaborations;
    }

    @Override
    protected List<EPackage> getEPackages() {
        return List.of(EocPackage.eINSTANCE);
    }

    @Check
    public void checkTypesAndEffects(Program program) {
        for (Diagnostic diagnostic : elaborations.of(EocResource.of(program)).diagnostics()) {
            Span span = diagnostic.span();
            if (diagnostic.isError()) {
                acceptError(
                        diagnostic.message(),
                        program,
                        span.start(),
                        span.length(),
                        diagnostic.code().id());
            } else {
                acceptWarning(
                        diagnostic.message(),
                        program,
                        span.start(),
                        span.length(),
                        diagnostic.code().id());
            }
        }
    }
}
