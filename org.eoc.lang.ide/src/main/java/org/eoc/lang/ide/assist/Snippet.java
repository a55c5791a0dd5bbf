package org.eoc.lang.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text to insert, with fields that the user tabs through. Its lines end in {@code \n}, and are not yet indented. */
public record Snippet(String text, List<Field> fields) {
    private static final Pattern FIELD = Pattern.compile("«([^»]*)»");

    /** A stretch of the text. */
    public record Field(int start, int end) {}

    /** Reads a template in which «guillemets» enclose each field. */
    public static Snippet of(String template) {
        StringBuilder text = new StringBuilder();
        List<Field> fields = new ArrayList<>();
        Matcher field = FIELD.matcher(template);
        while (field.find()) {
            field.appendReplacement(text, "$1");
            fields.add(new Field(text.length() - field.group(1).length(), text.length()));
        }
        return new Snippet(field.appendTail(text).toString(), fields);
    }

    static String field(String text) {
        return "«" + text + "»";
    }

    /** A list of arguments, each a field. */
    static String fields(List<String> names) {
        return names.stream().map(Snippet::field).collect(Collectors.joining(", ", "(", ")"));
    }

    /** With each later line indented, and with the file's line ends. */
    public Snippet placed(String delimiter, String indent) {
        IntUnaryOperator moved = offset ->
                text.substring(0, offset).replace("\n", delimiter + indent).length();
        return new Snippet(
                text.replace("\n", delimiter + indent),
                fields.stream()
                        .map(field -> new Field(moved.applyAsInt(field.start()), moved.applyAsInt(field.end())))
                        .toList());
    }
}
