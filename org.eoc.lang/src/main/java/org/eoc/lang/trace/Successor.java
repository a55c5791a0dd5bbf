package org.eoc.lang.trace;

import com.google.common.collect.Iterables;
import java.util.List;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reference.CellCollector;

/**
 * A branch that a node's step gave.
 *
 * @param rules none if the node had ended, and only stays
 * @param isChoice whether the step gave other branches too
 */
record Successor(Node from, Branch<Configuration> branch, List<Rule> rules, boolean isChoice, String label) {
    /** Adds the node to the tree. Under {@code distribution}, a group is the branches that have become equal. */
    static Node nodeFor(List<Successor> group, boolean weighs) {
        Successor first = group.stream()
                .filter(successor -> !successor.rules.isEmpty())
                .findFirst()
                .orElse(group.get(0));
        if (group.size() == 1 && !first.isChoice) {
            return first.rules.isEmpty()
                    ? first.from.labelled(first.label)
                    : first.from.segment().add(first.from, first.branch, first.rules, first.label);
        }
        Segment segment = new Segment();
        group.forEach(way -> way.from.segment().link(way.from, way.branch, segment, way.isChoice, weighs));
        return segment.add(
                first.from, merged(group.stream().map(Successor::branch).toList()), first.rules, first.label);
    }

    /** Cells keep their addresses in a trace, unless that is what keeps the branches apart. */
    private static Branch<Configuration> merged(List<Branch<Configuration>> branches) {
        List<Branch<Configuration>> distinct = Branch.merged(branches);
        return Iterables.getOnlyElement(
                distinct.size() == 1
                        ? distinct
                        : Branch.merged(
                                distinct.stream().map(CellCollector::collected).toList()));
    }
}
