package org.eoc.lang.ide.info;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eoc.lang.source.Span;

/** What a hover shows, for the stretch of source that it is about. */
public record HoverText(Span span, List<Block> blocks) {
    private static final Pattern MARKUP = Pattern.compile("[\\\\*_\\[\\]<>#&|~`]");

    /** Source code, or a paragraph in which backticks enclose code. */
    public record Block(boolean isCode, String text) {
        /** The paragraph cut at its backticks: the parts at odd indices are code. */
        public List<String> parts() {
            List<String> parts = new ArrayList<>(Splitter.on('`').splitToList(text));
            if (parts.size() % 2 == 0) {
                String unclosed = parts.remove(parts.size() - 1);
                parts.set(parts.size() - 1, parts.get(parts.size() - 1) + "`" + unclosed);
            }
            return parts;
        }
    }

    public String plain() {
        return blocks.stream().map(Block::text).collect(Collectors.joining("\n\n"));
    }

    public String markdown() {
        return blocks.stream().map(HoverText::markdown).collect(Collectors.joining("\n\n"));
    }

    /** What the user wrote stays text: it cannot become a link, an image or HTML. */
    public static String markdown(Block block) {
        if (block.isCode()) {
            return "```eoc\n" + block.text() + "\n```";
        }
        List<String> parts = block.parts();
        return IntStream.range(0, parts.size())
                .mapToObj(i -> i % 2 == 0
                        ? MARKUP.matcher(parts.get(i)).replaceAll("\\\\$0")
                        : parts.get(i).isBlank()
                                ? " "
                                : "`" + CharMatcher.whitespace().collapseFrom(parts.get(i), ' ') + "`")
                .collect(Collectors.joining());
    }
}
