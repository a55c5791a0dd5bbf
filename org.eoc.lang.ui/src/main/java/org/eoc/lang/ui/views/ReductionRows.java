package org.eoc.lang.ui.views;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TreePath;
import org.eoc.lang.debug.Enclosure;
import org.eoc.lang.render.Escapes;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.Segment;

/** The reduction tree, for a viewer. A long straight run is grouped by hundreds, so that no level has many rows. */
final class ReductionRows extends LabelProvider implements ITreeContentProvider {
    private static final int GROUP = 100;
    /** The tree starts at most so many choices above the branch. */
    private static final int MOST_CHOICES = 30;

    /** A row of the tree. */
    sealed interface Row {}

    /** One configuration. */
    record Step(Node node) implements Row {}

    /** The configurations of a straight run from an index on. */
    record Stretch(Segment segment, int from, int length) implements Row {}

    /** One answer of a choice. */
    record Answer(Segment.Edge edge) implements Row {}

    /** The segments from the tree's top down to the node's. */
    static List<Segment> segmentsTo(Node node) {
        return Lists.reverse(Stream.iterate(
                        node, Objects::nonNull, at -> at.segment().first().previous())
                .limit(MOST_CHOICES)
                .map(Node::segment)
                .toList());
    }

    static TreePath pathTo(Node node) {
        List<Row> path = new ArrayList<>();
        List<Segment> segments = segmentsTo(node);
        for (int i = 1; i < segments.size(); i++) {
            Segment next = segments.get(i);
            segments.get(i - 1).edges().stream()
                    .filter(edge -> edge.target() == next)
                    .forEach(edge -> path.add(new Answer(edge)));
        }
        int index = node.step() - node.segment().first().step();
        for (int length = groupLength(node.segment().size()); length > 1; length /= GROUP) {
            path.add(new Stretch(node.segment(), index / length * length, length));
        }
        path.add(new Step(node));
        return new TreePath(path.toArray());
    }

    private static int groupLength(int size) {
        return size <= GROUP ? 1 : GROUP * groupLength((size + GROUP - 1) / GROUP);
    }

    private static Stream<Row> rows(Segment segment, int from, int to, int length) {
        return IntStream.iterate(from, index -> index < to, index -> index + length)
                .mapToObj(index -> length == 1 ? new Step(segment.get(index)) : new Stretch(segment, index, length));
    }

    @Override
    public Object[] getElements(Object input) {
        Segment segment = (Segment) input;
        int size = segment.size();
        return Stream.concat(
                        rows(segment, 0, size, groupLength(size)),
                        segment.edges().stream().map(Answer::new))
                .toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
        if (row instanceof Stretch stretch) {
            return rows(stretch.segment(), stretch.from(), end(stretch), stretch.length() / GROUP)
                    .toArray();
        }
        return row instanceof Answer answer ? getElements(answer.edge().target()) : new Object[0];
    }

    private static int end(Stretch stretch) {
        return Math.min(stretch.from() + stretch.length(), stretch.segment().size());
    }

    @Override
    public Object getParent(Object row) {
        return null;
    }

    @Override
    public boolean hasChildren(Object row) {
        return !(row instanceof Step);
    }

    @Override
    public String getText(Object row) {
        if (row instanceof Stretch stretch) {
            int first = stretch.segment().first().step();
            return "steps " + (first + stretch.from()) + " to " + (first + end(stretch) - 1);
        }
        if (row instanceof Step step) {
            Node node = step.node();
            return node.step() + "  "
                    + node.axiom().map(rule -> "(" + rule.id() + ")  ").orElse("")
                    + Escapes.cut(
                            node.running()
                                    .map(running -> Enclosure.outline(running.active()))
                                    .orElseGet(() -> node.briefText().text()),
                            100);
        }
        return "→ " + ((Answer) row).edge().label();
    }
}
