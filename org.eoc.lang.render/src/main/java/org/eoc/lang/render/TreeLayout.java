package org.eoc.lang.render;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.run.outcome.Fractions;
import org.eoc.lang.run.outcome.Outcome;
import org.eoc.lang.source.Wording;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.Segment;
import org.eoc.lang.trace.Trace;

/** The reduction tree as boxes and arrows. A box is one straight run, folded to its first and last configuration. */
final class TreeLayout {
    static final int BOX_WIDTH = 380;
    static final int LINE_HEIGHT = 16;
    static final int MARGIN = 16;
    private static final int LONGEST_LINE = 50;
    private static final int ROW_HEIGHT = 130;

    private final Trace trace;
    private final Map<Segment, Box> boxes = new LinkedHashMap<>();
    private final Map<Segment, Integer> rows = new HashMap<>();
    private int leaves;

    /** One straight run, and where it is drawn. */
    record Box(int id, List<String> lines, boolean isOutcome, int x, int y) {
        int middle() {
            return x + BOX_WIDTH / 2;
        }

        int height() {
            return lines.size() * LINE_HEIGHT + 10;
        }

        int bottom() {
            return y + height();
        }
    }

    /** A choice, or a merge of equal branches. */
    record Arrow(Box from, Box to, String label) {}

    TreeLayout(Trace trace) {
        this.trace = trace;
        rows.put(trace.root(), 0);
        // Every edge leads to a run that starts in a later round, so this order meets each run after all that lead to
        // it.
        trace.rounds().stream()
                .flatMap(List::stream)
                .map(Node::segment)
                .distinct()
                .forEach(segment ->
                        segment.edges().forEach(edge -> rows.merge(edge.target(), rows.get(segment) + 1, Math::max)));
        place(trace.root());
    }

    private Box place(Segment segment) {
        List<Box> below = new ArrayList<>();
        for (Segment.Edge edge : segment.edges()) {
            if (!boxes.containsKey(edge.target())) {
                below.add(place(edge.target()));
            }
        }
        int x = below.isEmpty()
                ? MARGIN + leaves++ * (BOX_WIDTH + MARGIN)
                : (below.get(0).x() + Iterables.getLast(below).x()) / 2;
        Box box = new Box(
                boxes.size(),
                lines(segment),
                trace.outcome(segment.last()).isPresent(),
                x,
                MARGIN + rows.get(segment) * ROW_HEIGHT);
        boxes.put(segment, box);
        return box;
    }

    private List<String> lines(Segment segment) {
        List<String> lines = new ArrayList<>(List.of(text(segment.first())));
        if (segment.size() > 1) {
            String rules = IntStream.range(1, segment.size())
                    .mapToObj(i -> segment.get(i).axiom().orElseThrow().id())
                    .collect(Collectors.joining(", "));
            lines.add("↓ " + Wording.count(segment.size() - 1, "step") + ": " + rules);
            lines.add(text(segment.last()));
        }
        if (segment.edges().isEmpty() && segment.last().running().isPresent()) {
            lines.add(segment.isRejected() ? "(rejected)" : "(unfinished)");
        } else if (segment.edges().isEmpty() && trace.weighs()) {
            lines.add("probability " + Fractions.print(segment.last().weight()));
        }
        return lines.stream().map(line -> Escapes.cut(line, LONGEST_LINE)).toList();
    }

    /** A long term is shown from its redex on. */
    private String text(Node node) {
        TermPrinter.Marked term = node.briefText();
        boolean isLate = term.end() > LONGEST_LINE && term.start() > 0;
        return trace.outcome(node)
                .map(Outcome::text)
                .orElse(isLate ? "… " + term.text().substring(term.start()) : term.text());
    }

    List<Box> boxes() {
        return Lists.reverse(List.copyOf(boxes.values()));
    }

    List<Arrow> arrows() {
        return boxes.keySet().stream()
                .flatMap(from -> from.edges().stream()
                        .map(edge -> new Arrow(
                                boxes.get(from), boxes.get(edge.target()), Escapes.cut(edge.label(), LONGEST_LINE))))
                .toList();
    }

    int width() {
        return MARGIN + leaves * (BOX_WIDTH + MARGIN);
    }

    int height() {
        return boxes.values().stream().mapToInt(Box::bottom).max().orElseThrow() + MARGIN;
    }
}
