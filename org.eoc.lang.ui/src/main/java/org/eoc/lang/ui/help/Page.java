package org.eoc.lang.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListItem;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eoc.lang.ui.Palette;

/** A page of the manual as styled text, with its links and where its headings are. */
final class Page extends AbstractVisitor {
    private final StringBuilder text = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();
    private final Control on;
    private int lists;
    private Node headings;

    Page(String markdown, Control on) {
        this.on = on;
        org.commonmark.parser.Parser.builder()
                .extensions(List.of(TablesExtension.create()))
                .build()
                .parse(markdown)
                .accept(this);
    }

    /** The offset of the heading that a link's fragment names; 0 if there is none. */
    int offsetOf(String anchor) {
        return anchors.getOrDefault(anchor, 0);
    }

    void showIn(StyledText widget) {
        widget.setText(text.toString());
        // Those of outer nodes come later, and so win.
        styles.stream().filter(style -> style.length > 0).forEach(widget::setStyleRange);
    }

    private void styled(Runnable write, Consumer<StyleRange> style) {
        int start = text.length();
        write.run();
        StyleRange range = new StyleRange(start, text.length() - start, null, null);
        style.accept(range);
        styles.add(range);
    }

    private void link(Node node, String prefix, String destination) {
        styled(
                () -> {
                    text.append(prefix);
                    visitChildren(node);
                },
                style -> {
                    style.underline = true;
                    style.foreground = Palette.VAL.colour(Palette.isDark(on));
                    style.data = destination;
                });
    }

    @Override
    public void visit(Heading heading) {
        int start = text.length();
        styled(() -> visitChildren(heading), style -> style.font = JFaceResources.getHeaderFont());
        anchors.put(
                text.substring(start)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\p{L}\\p{N} -]", "")
                        .replace(' ', '-'),
                start);
        text.append("\n\n");
    }

    @Override
    public void visit(Paragraph paragraph) {
        visitChildren(paragraph);
        text.append(lists > 0 ? "\n" : "\n\n");
    }

    @Override
    public void visit(ListItem item) {
        text.append("  ".repeat(lists++))
                .append(
                        item.getParent() instanceof OrderedList
                                ? Stream.<Node>iterate(item, Objects::nonNull, Node::getPrevious)
                                                .count() + ". "
                                : "• ");
        visitChildren(item);
        text.append(--lists == 0 && item.getNext() == null ? "\n" : "");
    }

    @Override
    public void visit(org.commonmark.node.Text words) {
        text.append(words.getLiteral());
    }

    @Override
    public void visit(SoftLineBreak lineBreak) {
        text.append(' ');
    }

    @Override
    public void visit(org.commonmark.node.Code code) {
        styled(() -> text.append(code.getLiteral()), style -> style.font = JFaceResources.getTextFont());
    }

    @Override
    public void visit(Emphasis words) {
        styled(() -> visitChildren(words), style -> style.fontStyle = SWT.ITALIC);
    }

    @Override
    public void visit(StrongEmphasis words) {
        styled(() -> visitChildren(words), style -> style.fontStyle = SWT.BOLD);
    }

    @Override
    public void visit(Link link) {
        link(link, "", link.getDestination());
    }

    @Override
    public void visit(org.commonmark.node.Image image) {
        link(image, "Picture: ", image.getDestination());
    }

    @Override
    public void visit(FencedCodeBlock code) {
        int start = text.length();
        styled(() -> text.append(code.getLiteral()).append('\n'), style -> style.font = JFaceResources.getTextFont());
        for (StyleRange colour : code.getInfo().startsWith("eoc")
                ? Palette.stylesOf(code.getLiteral(), start, on)
                : List.<StyleRange>of()) {
            colour.font = JFaceResources.getTextFont();
            styles.add(colour);
        }
    }

    /** Text that wraps has no columns. So a row is its first cell, with the others below it under their headings. */
    @Override
    public void visit(CustomNode part) {
        if (part instanceof TableHead head) {
            headings = head.getFirstChild();
        } else if (part instanceof TableRow row) {
            styled(() -> visitChildren(row.getFirstChild()), style -> style.fontStyle = SWT.BOLD);
            Node heading = headings.getFirstChild().getNext();
            for (Node cell = row.getFirstChild().getNext(); cell != null; cell = cell.getNext()) {
                showCell(heading, cell);
                heading = heading.getNext();
            }
            text.append(row.getNext() == null ? "\n\n" : "\n");
        } else {
            visitChildren(part);
        }
    }

    private void showCell(Node heading, Node cell) {
        if (cell.getFirstChild() != null) {
            text.append("\n      ");
            styled(() -> visitChildren(heading), style -> style.fontStyle = SWT.ITALIC);
            text.append(heading.getFirstChild() == null ? "" : ": ");
            visitChildren(cell);
        }
    }
}
