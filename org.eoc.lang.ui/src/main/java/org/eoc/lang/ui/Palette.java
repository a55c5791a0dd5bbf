package org.eoc.lang.ui;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.PlatformUI;
import org.eoc.lang.ide.info.SemanticColours;
import org.eoc.lang.ide.text.Lexeme;

/** The colours of code. Each has a light and a dark variant, and the background decides, so they suit any theme. */
public enum Palette {
    KEYWORD(SWT.BOLD),
    LITERAL(SWT.NORMAL),
    COMMENT(SWT.NORMAL),
    DOC(SWT.NORMAL),
    TYPE(SWT.NORMAL),
    VAL(SWT.ITALIC),
    MAGIC(SWT.BOLD),
    EFFECT(SWT.ITALIC),
    REDEX(SWT.NORMAL);

    private final int fontStyle;

    Palette(int fontStyle) {
        this.fontStyle = fontStyle;
    }

    public static boolean isDark(Control control) {
        return control.getBackground().getRGB().getHSB()[2] < 0.5f;
    }

    public static ColorRegistry registry() {
        return PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    }

    public static Optional<Palette> of(Lexeme.Category category) {
        return Optional.ofNullable(
                switch (category) {
                    case KEYWORD -> KEYWORD;
                    case NUMBER, STRING -> LITERAL;
                    case COMMENT -> COMMENT;
                    case DOC_COMMENT -> DOC;
                    case NAME, SYMBOL -> null;
                });
    }

    public static Optional<Palette> of(SemanticColours.Meaning meaning) {
        return Optional.ofNullable(
                switch (meaning) {
                    case TYPE, CASE, TYPE_PARAMETER -> TYPE;
                    case VAL -> VAL;
                    case MAGIC -> MAGIC;
                    case EFFECT -> EFFECT;
                    case FUNCTION, METHOD, VARIABLE -> null;
                });
    }

    /** The lexical colours of a piece of code that starts at the offset. */
    public static List<StyleRange> stylesOf(String code, int offset, Control on) {
        boolean dark = isDark(on);
        return Lexeme.scan(code).stream()
                .flatMap(lexeme -> of(lexeme.category())
                        .map(colour -> colour.style(
                                offset + lexeme.start(), lexeme.text().length(), dark))
                        .stream())
                .toList();
    }

    public Color colour(boolean dark) {
        return registry().get(EocPlugin.ID + (dark ? ".dark." : ".light.") + name().toLowerCase(Locale.ROOT));
    }

    public StyleRange style(int start, int length, boolean dark) {
        return new StyleRange(start, length, colour(dark), null, fontStyle);
    }
}
