package org.eoc.lang.ui.editor.assist;

import java.util.OptionalInt;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationExtension;
import org.eclipse.jface.text.contentassist.IContextInformationPresenter;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Image;
import org.eoc.lang.ide.info.SignatureHint;

/** A method's signature above the call that is being written. */
record ParameterHint(SignatureHint hint) implements IContextInformation, IContextInformationExtension {
    @Override
    public String getContextDisplayString() {
        return hint.label();
    }

    @Override
    public String getInformationDisplayString() {
        return hint.label();
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public int getContextInformationPosition() {
        return hint.open() + 1;
    }

    /** Keeps the present parameter bold, until the caret leaves the call. */
    static final class Tracker implements IContextInformationValidator, IContextInformationPresenter {
        private SignatureHint hint;
        private IDocument document;

        @Override
        public void install(IContextInformation information, ITextViewer viewer, int offset) {
            hint = ((ParameterHint) information).hint();
            document = viewer.getDocument();
        }

        @Override
        public boolean isContextInformationValid(int offset) {
            return argumentAt(offset).isPresent();
        }

        @Override
        public boolean updatePresentation(int offset, TextPresentation presentation) {
            presentation.clear();
            presentation.setDefaultStyleRange(new StyleRange(0, hint.label().length(), null, null));
            argumentAt(offset).stream()
                    .filter(index -> index < hint.parameters().size())
                    .mapToObj(hint.parameters()::get)
                    .forEach(part -> presentation.addStyleRange(
                            new StyleRange(part.start(), part.end() - part.start(), null, null, SWT.BOLD)));
            return true;
        }

        private OptionalInt argumentAt(int offset) {
            try {
                return SignatureHint.argumentAtEnd(document.get(hint.open() + 1, offset - hint.open() - 1));
            } catch (BadLocationException beforeTheCall) {
                return OptionalInt.empty();
            }
        }
    }
}
