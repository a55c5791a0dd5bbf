package org.eoc.lang.monad;

import org.eoc.lang.core.Congruence;
import org.eoc.lang.core.Value;

/** The cells of one branch. It is immutable, so branches share what they have not changed. */
public final class Heap {
    public static final Heap EMPTY = new Heap(null, 0);

    private final Node root;
    private final int size;

    /** A Braun tree: index 0 is at the root, odd indices are on the left and even ones on the right. */
    private record Node(Value value, Node left, Node right, int hash) {
        Node(Value value, Node left, Node right) {
            this(value, left, right, value.footprint().hash() + 31 * Heap.hashOf(left) + 1021 * Heap.hashOf(right));
        }
    }

    private Heap(Node root, int size) {
        this.root = root;
        this.size = size;
    }

    /** Also the address of the next new cell. */
    public int size() {
        return size;
    }

    public Value get(int address) {
        Node node = root;
        for (int index = address; index > 0; index = (index - 1) / 2) {
            node = index % 2 == 1 ? node.left() : node.right();
        }
        return node.value();
    }

    /** The address may be that of the next new cell. */
    Heap set(int address, Value value) {
        return new Heap(set(root, address, value), Math.max(size, address + 1));
    }

    private static Node set(Node node, int index, Value value) {
        if (index == 0) {
            return node == null ? new Node(value, null, null) : new Node(value, node.left(), node.right());
        }
        return index % 2 == 1
                ? new Node(node.value(), set(node.left(), (index - 1) / 2, value), node.right())
                : new Node(node.value(), node.left(), set(node.right(), (index - 1) / 2, value));
    }

    private static int hashOf(Node node) {
        return node == null ? 0 : node.hash();
    }

    private static boolean same(Node left, Node right) {
        return left == right || left.hash() == right.hash() && Congruence.holds(left.value(), right.value())
                && same(left.left(), right.left()) && same(left.right(), right.right());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Heap that && size == that.size && same(root, that.root);
    }

    @Override
    public int hashCode() {
        return hashOf(root);
    }
}
