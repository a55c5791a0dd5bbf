package org.eoc.lang.run.limit;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eoc.lang.run.outcome.Outcome;

/** The choices that a program can reach, and where each alternative leads. Node 0 is the start. */
final class Graph {
    /** A target below 0 is an end. Those below these two are outcomes. */
    static final int REJECTED = -1;

    static final int DIVERGES = -2;

    private final List<Node> nodes = new ArrayList<>();
    private final List<Outcome> outcomes = new ArrayList<>();
    private final Map<String, Integer> ends = new HashMap<>();

    /** The chance of each target is its weight over the total. */
    record Node(int[] targets, BigInteger[] weights, BigInteger total) {}

    /** Adds the node with the next number. */
    void add(Map<Integer, BigInteger> weights, BigInteger total) {
        nodes.add(new Node(Ints.toArray(weights.keySet()), weights.values().toArray(BigInteger[]::new), total));
    }

    int size() {
        return nodes.size();
    }

    Node node(int number) {
        return nodes.get(number);
    }

    int endOf(Outcome outcome) {
        return ends.computeIfAbsent(outcome.text(), text -> {
            outcomes.add(outcome);
            return DIVERGES - outcomes.size();
        });
    }

    Outcome outcomeAt(int end) {
        return outcomes.get(DIVERGES - 1 - end);
    }

    /** Whether the nodes so far show that some branch can go on for ever. */
    boolean hasLoop() {
        return components().stream()
                .anyMatch(members -> members.length > 1
                        || Ints.contains(node(members[0]).targets(), members[0])
                        || Ints.contains(node(members[0]).targets(), DIVERGES));
    }

    /**
     * The strongly connected components, each before those that it leads to. This is Tarjan's algorithm with a stack of
     * its own, since a path can be as long as the graph. Targets that have no node yet are left out.
     */
    List<int[]> components() {
        List<int[]> found = new ArrayList<>();
        // A node's place on the stack, from 1; 0 before it is met, and the greatest integer once it is in a component.
        int[] place = new int[size()];
        int[] lowest = new int[size()];
        int[] nextEdge = new int[size()];
        int[] stack = new int[size()];
        Deque<Integer> path = new ArrayDeque<>(List.of(0));
        int height = 0;
        while (!path.isEmpty()) {
            int at = path.peek();
            if (place[at] == 0) {
                stack[height++] = at;
                place[at] = height;
                lowest[at] = height;
            }
            int[] targets = node(at).targets();
            if (nextEdge[at] < targets.length) {
                int target = targets[nextEdge[at]++];
                if (target >= 0 && target < size() && place[target] == 0) {
                    path.push(target);
                } else if (target >= 0 && target < size()) {
                    lowest[at] = Math.min(lowest[at], place[target]);
                }
                continue;
            }
            path.pop();
            if (lowest[at] == place[at]) {
                int[] members = Arrays.copyOfRange(stack, place[at] - 1, height);
                height -= members.length;
                Arrays.stream(members).forEach(member -> place[member] = Integer.MAX_VALUE);
                found.add(members);
            } else {
                lowest[path.peek()] = Math.min(lowest[path.peek()], lowest[at]);
            }
        }
        return Lists.reverse(found);
    }
}
