package org.eoc.lang.ui.editor.assist;

import com.google.common.base.Strings;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IAutoEditStrategy;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eoc.lang.ide.text.Typing;
import org.eoc.lang.ui.EocPlugin;

/** Indents new lines and closing brackets, closes what is opened, and steps over a closer that is typed again. */
public final class AutoEdits implements IAutoEditStrategy {
    private static final int LOOK_BACK = 20_000;

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        if (command.length > 0 || Strings.isNullOrEmpty(command.text)) {
            return;
        }
        try {
            IRegion line = document.getLineInformationOfOffset(command.offset);
            String before = document.get(line.getOffset(), command.offset - line.getOffset());
            String after = document.get(command.offset, line.getOffset() + line.getLength() - command.offset);
            if (List.of(document.getLegalLineDelimiters()).contains(command.text)) {
                int start = Math.max(0, command.offset - LOOK_BACK);
                Typing.Insertion insertion =
                        Typing.newLine(document.get(start, command.offset - start), after, command.text);
                // Within the indentation, the line moves down as it is.
                command.length = before.isBlank() && !after.isBlank()
                        ? 0
                        : after.length() - after.stripLeading().length();
                command.text = insertion.text();
                moveCaret(command, insertion.caret());
            } else if (command.text.length() == 1) {
                typeCharacter(document, command, before, after);
            }
        } catch (BadLocationException impossible) {
            EocPlugin.log("Cannot read the line that is being typed", impossible);
        }
    }

    private static void typeCharacter(IDocument document, DocumentCommand command, String before, String after)
            throws BadLocationException {
        String typed = command.text;
        boolean closes = EocPlugin.prefers(EocPlugin.CLOSE_BRACKETS);
        if (closes && Typing.stepsOver(typed, before, after)) {
            command.length = 1;
        } else if (")]}".contains(typed) && before.isBlank() || typed.equals(">")) {
            int start = Math.max(0, command.offset - LOOK_BACK);
            String text = document.get(start, command.offset - start) + typed;
            Typing.reindent(text, text.length()).ifPresent(indent -> {
                command.offset = start + indent.start();
                command.length = before.length();
                command.text = indent.text() + text.substring(indent.end());
            });
        } else if (closes) {
            Typing.closerFor(typed, before, after).ifPresent(closer -> {
                command.text = typed + closer;
                moveCaret(command, 1);
            });
        }
    }

    private static void moveCaret(DocumentCommand command, int intoText) {
        command.shiftsCaret = false;
        command.caretOffset = command.offset + intoText;
    }
}
