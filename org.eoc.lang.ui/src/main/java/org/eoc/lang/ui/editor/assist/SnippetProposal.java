package org.eoc.lang.ui.editor.assist;

import com.google.common.base.Strings;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.eoc.lang.ide.assist.Proposal;
import org.eoc.lang.ide.assist.Snippet;
import org.eoc.lang.ide.text.Lines;
import org.eoc.lang.ui.EocPlugin;

/** Inserts a proposal, and lets Tab step through its fields. */
final class SnippetProposal
        implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    private final Proposal proposal;
    private final int start;
    private Point selection;

    SnippetProposal(Proposal proposal, int start) {
        this.proposal = proposal;
        this.start = start;
    }

    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        IDocument document = viewer.getDocument();
        try {
            Snippet snippet = insert(document, offset);
            if (!snippet.fields().isEmpty()) {
                link(viewer, snippet);
            }
        } catch (BadLocationException outdated) {
            EocPlugin.log("Cannot insert the proposal", outdated);
        }
    }

    @Override
    public void apply(IDocument document) {
        try {
            insert(document, start);
        } catch (BadLocationException outdated) {
            EocPlugin.log("Cannot insert the proposal", outdated);
        }
    }

    private Snippet insert(IDocument document, int caret) throws BadLocationException {
        IRegion line = document.getLineInformationOfOffset(start);
        String indent = Lines.indentAt(document.get(line.getOffset(), line.getLength()), 0);
        Snippet snippet = proposal.snippet().placed(TextUtilities.getDefaultLineDelimiter(document), indent);
        document.replace(start, caret - start, snippet.text());
        selection = new Point(start + snippet.text().length(), 0);
        return snippet;
    }

    private void link(ITextViewer viewer, Snippet snippet) throws BadLocationException {
        LinkedModeModel model = new LinkedModeModel();
        for (Snippet.Field field : snippet.fields()) {
            LinkedPositionGroup group = new LinkedPositionGroup();
            group.addPosition(
                    new LinkedPosition(viewer.getDocument(), start + field.start(), field.end() - field.start()));
            model.addGroup(group);
        }
        model.forceInstall();
        LinkedModeUI tabs = new EditorLinkedModeUI(model, viewer);
        tabs.setExitPosition(viewer, start + snippet.text().length(), 0, Integer.MAX_VALUE);
        tabs.enter();
        selection = new Point(
                tabs.getSelectedRegion().getOffset(), tabs.getSelectedRegion().getLength());
    }

    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            return proposal.matches(document.get(start, offset - start));
        } catch (BadLocationException beforeTheWord) {
            return false;
        }
    }

    @Override
    public Point getSelection(IDocument document) {
        return selection;
    }

    @Override
    public String getAdditionalProposalInfo() {
        return Strings.emptyToNull(proposal.documentation().get());
    }

    @Override
    public String getDisplayString() {
        return proposal.label() + proposal.detail();
    }

    @Override
    public StyledString getStyledDisplayString() {
        return new StyledString(proposal.label()).append(proposal.detail(), StyledString.QUALIFIER_STYLER);
    }

    @Override
    public Image getImage() {
        return proposal.kind().map(EocPlugin::image).orElseGet(() -> EocPlugin.image("template"));
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // A proposal shows nothing in the text until it is applied.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // See selected.
    }
}
