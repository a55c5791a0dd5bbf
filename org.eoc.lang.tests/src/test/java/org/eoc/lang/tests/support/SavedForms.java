package org.eoc.lang.tests.support;

import java.nio.charset.StandardCharsets;
import java.util.Map;

/** One program, as editors may save it. */
public final class SavedForms {
    private static final String CLEAN = "// città\ntype Perché {\n  def 値(): String = \"è😀\"\n}\nmain = Perché.値()\n";

    private SavedForms() {}

    /** By a description of the form. */
    public static Map<String, byte[]> all() {
        return Map.of(
                "byte-order mark", utf8("\uFEFF" + CLEAN),
                "UTF-16LE", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16LE),
                "UTF-16BE", ("\uFEFF" + CLEAN).getBytes(StandardCharsets.UTF_16BE),
                "UTF-16 without a mark", CLEAN.getBytes(StandardCharsets.UTF_16LE),
                "CRLF", utf8(CLEAN.replace("\n", "\r\n")),
                "CR", utf8(CLEAN.replace('\n', '\r')),
                "tabs", utf8(CLEAN.replace(' ', '\t')),
                "no-break spaces", utf8(CLEAN.replace(' ', '\u00A0')),
                "a decomposed accent in one use of a name", utf8(CLEAN.replace("= Perché", "= Perche\u0301")));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
