package org.eoc.lang.validation;

import com.google.common.base.Throwables;
import java.util.List;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.AbstractDeclarativeValidator;
import org.eclipse.xtext.validation.EValidatorRegistrar;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.elaboration.facts.Place;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.SyntaxFaults;

/** What all the validators share: the cached elaboration of the file that is being validated, and how they report. */
abstract class AbstractEocValidator extends AbstractDeclarativeValidator {
    /** {@link EocResourceValidator} calls the checks, and EMF's global registry would mix those of two injectors. */
    @Override
    public void register(EValidatorRegistrar registrar) {}

    /** Xtext would go on, and a program could pass because a check had crashed. */
    @Override
    protected void handleExceptionDuringValidation(Throwable failure) {
        Throwables.throwIfUnchecked(failure);
        throw new IllegalStateException(failure);
    }

    protected FileContext file() {
        return (FileContext) getContext().get(FileContext.class);
    }

    protected Rules rules() {
        return file().rules();
    }

    TypeBlame blame() {
        return new TypeBlame(file());
    }

    protected <T extends Finding> List<T> found(EObject node, Class<T> kind) {
        return file().found(node, kind);
    }

    protected void report(Code code, Place place, String message) {
        report(new EocIssue(code, place, message));
    }

    /** A declaration with a syntax error gets no other issue. */
    protected void report(EocIssue issue) {
        if (!SyntaxFaults.of(file().resource()).spoils(issue.diagnostic().span())) {
            accept(issue);
        }
    }

    protected void accept(EocIssue issue) {
        int severity = toDiagnosticSeverity(issue.getSeverity());
        getChain().add(new BasicDiagnostic(severity, issue.getCode(), 0, issue.getMessage(), new EocIssue[] {issue}));
    }
}
