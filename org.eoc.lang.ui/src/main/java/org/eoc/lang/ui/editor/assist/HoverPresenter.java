package org.eoc.lang.ui.editor.assist;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Drawable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eoc.lang.ide.info.HoverText;

/** Draws a hover as styled text. Nothing is read as HTML, so what the user wrote stays text. */
public final class HoverPresenter
        implements DefaultInformationControl.IInformationPresenter,
                DefaultInformationControl.IInformationPresenterExtension {
    /** The platform hands a hover over as one string. These control characters carry its structure. */
    private static final String BLOCK = "\u001E";

    private static final String CODE = "\u001F";

    public static IInformationControl createControl(Shell parent) {
        return new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString(), new HoverPresenter());
    }

    static String encode(List<HoverText.Block> blocks) {
        return blocks.stream()
                .map(block -> (block.isCode() ? CODE : "")
                        + CharMatcher.anyOf(BLOCK + CODE).removeFrom(block.text()))
                .collect(Collectors.joining(BLOCK));
    }

    @Override
    public String updatePresentation(
            Drawable drawable, String encoded, TextPresentation presentation, int maxWidth, int maxHeight) {
        StringBuilder text = new StringBuilder();
        for (String block : Splitter.on(BLOCK).split(encoded)) {
            text.append(text.isEmpty() ? "" : "\n");
            List<String> parts = block.startsWith(CODE)
                    ? List.of("", block.substring(1))
                    : new HoverText.Block(false, block.replace('\n', ' ')).parts();
            for (int i = 0; i < parts.size(); i++) {
                if (i % 2 == 1 && !parts.get(i).isEmpty()) {
                    StyleRange code = new StyleRange(text.length(), parts.get(i).length(), null, null);
                    code.font = block.startsWith(CODE)
                            ? JFaceResources.getFontRegistry().getBold(JFaceResources.TEXT_FONT)
                            : JFaceResources.getTextFont();
                    presentation.addStyleRange(code);
                }
                text.append(parts.get(i));
            }
        }
        if (drawable instanceof StyledText widget) {
            widget.setWordWrap(true);
            widget.setLineSpacing(3);
        }
        return text.toString();
    }

    @Override
    @Deprecated
    public String updatePresentation(
            Display display, String encoded, TextPresentation presentation, int maxWidth, int maxHeight) {
        return updatePresentation((Drawable) display, encoded, presentation, maxWidth, maxHeight);
    }
}
