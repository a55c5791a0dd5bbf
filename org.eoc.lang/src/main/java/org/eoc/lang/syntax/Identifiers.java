package org.eoc.lang.syntax;

import java.text.Normalizer;
import java.util.Set;

/** What a name is made of. */
public final class Identifiers {
    public static final Set<String> KEYWORDS = Set.of(
            "import",
            "type",
            "alias",
            "val",
            "main",
            "abs",
            "def",
            "mgc",
            "do",
            "return",
            "try",
            "with",
            "continue",
            "stop",
            "if",
            "then",
            "else",
            "fun",
            "pure",
            "any");

    public static final Set<String> DECLARATION_KEYWORDS = Set.of("import", "type", "alias", "val", "main");

    /** These start an expression that is no operand. */
    public static final Set<String> EXPRESSION_KEYWORDS = Set.of("do", "if", "try", "fun", "return");

    static final Set<String> METHOD_KINDS = Set.of("abs", "def", "mgc");

    /** After one of these tokens, even a keyword names a method. */
    public static final Set<String> BEFORE_METHOD_NAME = Set.of(".", "abs", "def", "mgc");

    private Identifiers() {}

    /** Letters, digits and marks of any script. A character newer than this JVM has the benefit of the doubt. */
    public static boolean isPart(int character) {
        return Character.isUnicodeIdentifierPart(character)
                        && !Character.isISOControl(character)
                        && character != '\uFEFF'
                || !Character.isDefined(character);
    }

    /** Whether the text can name a method, which a keyword can too. */
    public static boolean isWord(String text) {
        return !text.isEmpty()
                && !Character.isDigit(text.codePointAt(0))
                && text.codePoints().allMatch(Identifiers::isPart);
    }

    /** A name is the same whether its accents are composed or not. */
    public static String canonical(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }
}
