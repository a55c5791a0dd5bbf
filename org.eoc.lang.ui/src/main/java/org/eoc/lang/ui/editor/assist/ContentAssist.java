package org.eoc.lang.ui.editor.assist;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ContentAssistEvent;
import org.eclipse.jface.text.contentassist.ICompletionListener;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.assist.Completions;
import org.eoc.lang.ide.info.SignatureHint;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.ui.SourceEditor;

/** Completion and parameter hints. The assistant is asynchronous, so this runs off the UI thread. */
public final class ContentAssist implements IContentAssistProcessor, ICompletionListener {
    private final SourceEditor editor;
    private volatile boolean isUnasked;

    public ContentAssist(SourceEditor editor) {
        this.editor = editor;
    }

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        // If the list opens when the caret is already past the name, offer nothing: Enter would take a template.
        if (isUnasked && !followsDot(viewer.getDocument().get(), offset)) {
            return new ICompletionProposal[0];
        }
        Completions found = Completions.at(editor.workspace(), editor.path(), offset, CancelIndicator.NullImpl);
        return found.proposals().stream()
                .map(proposal -> new SnippetProposal(proposal, found.start()))
                .toArray(ICompletionProposal[]::new);
    }

    private static boolean followsDot(String text, int offset) {
        int dot = text.lastIndexOf('.', offset - 1);
        return dot >= 0
                && offset <= text.length()
                && (dot + 1 == offset || Identifiers.isWord(text.substring(dot + 1, offset)));
    }

    @Override
    public void assistSessionStarted(ContentAssistEvent event) {
        isUnasked = event.isAutoActivated;
    }

    @Override
    public void assistSessionEnded(ContentAssistEvent event) {
        // The next session says how it began.
    }

    @Override
    public void selectionChanged(ICompletionProposal proposal, boolean smartToggle) {
        // A proposal looks the same when it is selected.
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return editor.workspace()
                .read(editor.path(), CancelIndicator.NullImpl, analysis -> SignatureHint.at(analysis, offset))
                .map(hint -> new IContextInformation[] {new ParameterHint(hint)})
                .orElse(new IContextInformation[0]);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'.'};
    }

    /** Asking takes an analysis on the UI thread, which typing must not wait for. Ctrl+Shift+Space asks. */
    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return new ParameterHint.Tracker();
    }

    @Override
    public String getErrorMessage() {
        return null;
    }
}
