package org.eoc.lang.ui.editor.assist;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ide.refactor.EffectPropagation;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ui.Editors;
import org.eoc.lang.ui.EocPlugin;
import org.eoc.lang.ui.RelatedPlaces;
import org.eoc.lang.ui.SourceEditor;
import org.eoc.lang.ui.editor.presentation.Problem;
import org.eoc.lang.ui.refactor.Refactorings;

/** Ctrl+1: the fixes, and then the places that explain a problem. */
public final class QuickAssist implements IQuickAssistProcessor {
    private final SourceEditor editor;

    public QuickAssist(SourceEditor editor) {
        this.editor = editor;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        int start = context.getOffset();
        int end = start + Math.max(0, context.getLength());
        return editor.ask(analysis -> proposals(analysis, start, end))
                .orElse(List.of())
                .toArray(ICompletionProposal[]::new);
    }

    private List<Proposal> proposals(Analysis analysis, int start, int end) {
        Stream<Proposal> fixes = QuickFixes.at(analysis, start, end).stream()
                .map(fix -> new Proposal(fix.title(), "fix", () -> editor.apply(fix.edits())));
        Stream<Proposal> places = QuickFixes.problemsAt(analysis, start, end).stream()
                .flatMap(problem -> problem.diagnostic().related().stream())
                .distinct()
                .map(related -> new Proposal(RelatedPlaces.goTo(related), "eoc", () -> Editors.open(related.span())));
        Stream<Proposal> wide = QuickFixes.problemsAt(analysis, start, end).stream()
                .filter(EffectPropagation::mends)
                .limit(1)
                .map(issue -> new Proposal(
                        EffectPropagation.title(analysis, issue) + "...",
                        "fix",
                        () -> editor.later(() -> Refactorings.preview(
                                editor, "Declare the Effect", now -> EffectPropagation.of(analysis, issue)))));
        return Stream.of(fixes, wide, places).flatMap(Function.identity()).toList();
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof Problem problem
                && (problem.hasRelated() || QuickFixes.mayFix(problem.code().id()));
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private record Proposal(String title, String icon, Runnable action) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            action.run();
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public String getDisplayString() {
            return title;
        }

        @Override
        public Image getImage() {
            return EocPlugin.image(icon);
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }
}
