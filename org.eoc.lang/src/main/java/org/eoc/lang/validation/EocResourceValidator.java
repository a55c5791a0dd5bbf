package org.eoc.lang.validation;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.syntax.EocResource;

/**
 * Runs the validators over a file, and gives {@link EocIssue}s in the order of the source. Xtext's own would recurse
 * over the model, report each unlinked name again, and turn a cancellation into an issue.
 */
@Singleton
public class EocResourceValidator implements IResourceValidator {
    /** On one span these follow the other codes, in this order. */
    private static final List<Code> LATE = List.of(
            Code.ABSTRACT_OBJECT,
            Code.TYPE_MISMATCH,
            Code.INVALID_OVERRIDE,
            Code.EFFECT_NOT_DECLARED,
            Code.DUPLICATE_NAME);

    /** Of two that start together, the inner comes first. Codes settle the rest, since Xtext has no order of checks. */
    private static final Comparator<EocIssue> IN_SOURCE_ORDER = Comparator.comparing(EocIssue::getOffset)
            .thenComparing(EocIssue::getLength)
            .thenComparing(issue -> LATE.indexOf(issue.diagnostic().code()))
            .thenComparing(issue -> issue.diagnostic().code());

    private final ElaborationCache elaborations;
    private final EocValidator validator;
    private final OperationCanceledManager cancellation;

    @Inject
    EocResourceValidator(ElaborationCache elaborations, EocValidator validator, OperationCanceledManager cancellation) {
        this.elaborations = elaborations;
        this.validator = validator;
        this.cancellation = cancellation;
    }

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
        return DeepStack.call(() -> issues((EocResource) resource, mode, cancel));
    }

    private List<Issue> issues(EocResource resource, CheckMode mode, CancelIndicator cancel) {
        Map<Object, Object> context = new HashMap<>(Map.of(
                CheckMode.KEY,
                mode,
                FileContext.class,
                elaborations.of(resource).file()));
        BasicDiagnostic chain = new BasicDiagnostic();
        for (EObject node : resource.nodes()) {
            Cancellation.check();
            cancellation.checkCanceled(cancel);
            validator.validate(node, chain, context);
        }
        // An annotation may have been read twice, and one syntax error may spoil two declarations.
        Set<Diagnostic> seen = new HashSet<>();
        return chain.getChildren().stream()
                .map(child -> (EocIssue) child.getData().get(0))
                .filter(issue -> seen.add(issue.diagnostic()))
                .sorted(IN_SOURCE_ORDER)
                .map(Issue.class::cast)
                .toList();
    }
}
