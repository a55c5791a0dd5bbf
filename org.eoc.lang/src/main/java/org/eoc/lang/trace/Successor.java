package org.eoc.lang.trace;

import java.util.List;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Rule;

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
                first.from,
                Branch.merged(group.stream().map(Successor::branch).toList()).get(0),
                first.rules,
                first.label);
    }
}
