package org.eoc.lang.validation;

import com.google.common.collect.Maps;
import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.service.OperationCanceledManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.eoc.lang.elaboration.ElaborationCache;
import org.eoc.lang.elaboration.facts.Dialect;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.scoping.FileScopes;
import org.eoc.lang.scoping.ImportOrder;
import org.eoc.lang.scoping.PreludeSource;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.DeepStack;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.syntax.Additions;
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
    private final FileScopes scopes;
    private final EocValidator validator;
    private final OperationCanceledManager cancellation;

    /** A file's issues, and whether it or anything that it imports goes beyond version 1. */
    private record Verdict(List<Issue> issues, boolean isExtended) {}

    @Inject
    EocResourceValidator(
            ElaborationCache elaborations,
            FileScopes scopes,
            EocValidator validator,
            OperationCanceledManager cancellation) {
        this.elaborations = elaborations;
        this.scopes = scopes;
        this.validator = validator;
        this.cancellation = cancellation;
    }

    @Override
    public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
        EocResource root = (EocResource) resource;
        Cancellation.check();
        cancellation.checkCanceled(cancel);
        return DeepStack.call(() -> {
            if (verdictOf(root).isEmpty()) {
                ImportOrder.of(
                                root,
                                file -> scopes.neededBy(file).stream()
                                        .filter(needed -> verdictOf(needed).isEmpty())
                                        .toList(),
                                file -> file.source().name())
                        .forEach(group -> judge(group, cancel));
            }
            return mode.shouldCheck(CheckType.FAST)
                    ? verdictOf(root).orElseThrow().issues()
                    : List.of();
        });
    }

    private static Optional<Verdict> verdictOf(EocResource file) {
        return file.ifDerived(Verdict.class);
    }

    /**
     * Files that may be of version 1 are tried without the sharper inference. They are checked again only if that could
     * have made a difference, and they have errors or turn out to use an addition. The files of a cycle go together.
     */
    private void judge(List<EocResource> group, CancelIndicator cancel) {
        boolean isExtended = group.stream()
                .anyMatch(file -> PreludeSource.isPrelude(file)
                        || Additions.areWrittenIn(file)
                        || scopes.neededBy(file).stream()
                                .flatMap(needed -> verdictOf(needed).stream())
                                .anyMatch(Verdict::isExtended));
        Dialect dialect = new Dialect(isExtended);
        Map<EocResource, List<Issue>> issues = issuesIn(group, dialect, cancel);
        boolean hasErrors =
                issues.values().stream().flatMap(List::stream).anyMatch(issue -> issue.getSeverity() == Severity.ERROR);
        if (!isExtended && dialect.couldSharpen() && (hasErrors || dialect.usesAdditions())) {
            dialect = new Dialect(true);
            issues = issuesIn(group, dialect, cancel);
        }
        boolean goesBeyond = isExtended || dialect.usesAdditions();
        issues.forEach((file, found) -> file.derived(Verdict.class, any -> new Verdict(found, goesBeyond)));
    }

    private Map<EocResource, List<Issue>> issuesIn(List<EocResource> group, Dialect dialect, CancelIndicator cancel) {
        group.stream()
                .filter(file -> !PreludeSource.isPrelude(file))
                .forEach(file -> elaborations.begin(file, dialect));
        return Maps.toMap(group, file -> issues(file, cancel));
    }

    private List<Issue> issues(EocResource resource, CancelIndicator cancel) {
        Map<Object, Object> context = new HashMap<>(Map.of(
                CheckMode.KEY,
                CheckMode.ALL,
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
