package org.eoc.lang.ui.editor;

import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eoc.lang.ide.assist.Fix;
import org.eoc.lang.ide.assist.QuickFixes;
import org.eoc.lang.ui.EocPlugin;

/** Ctrl+1. */
public final class QuickAssist implements IQuickAssistProcessor {
    private final EocEditor editor;

    public QuickAssist(EocEditor editor) {
        this.editor = editor;
    }

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        int start = context.getOffset();
        return editor
                .ask(analysis -> QuickFixes.at(analysis, start, start + Math.max(0, context.getLength())))
                .orElse(List.of())
                .stream()
                .map(fix -> new FixProposal(fix, editor))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof Problem problem
                && QuickFixes.mayFix(problem.code().id());
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return true;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private record FixProposal(Fix fix, EocEditor editor) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            editor.apply(fix.edits());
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
            return fix.title();
        }

        @Override
        public Image getImage() {
            return EocPlugin.image("fix");
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }
}
