package org.eoc.lang.monad;

import com.google.common.base.Equivalence;

/** The cells of one branch. It is immutable, so branches share what they have not changed. */
public final class Heap<V> {
    private final Equivalence<? super V> sameness;
    private final Node<V> root;
    private final int size;

    /** A Braun tree: index 0 is at the root, odd indices are on the left and even ones on the right. */
    private static final class Node<V> {
        private final V value;
        private final Node<V> left;
        private final Node<V> right;
        /** Computed on demand, since only a distribution compares heaps. */
        private int hash;

        Node(V value, Node<V> left, Node<V> right) {
            this.value = value;
            this.left = left;
            this.right = right;
        }
    }

    private Heap(Equivalence<? super V> sameness, Node<V> root, int size) {
        this.sameness = sameness;
        this.root = root;
        this.size = size;
    }

    public static <V> Heap<V> empty(Equivalence<? super V> sameness) {
        return new Heap<>(sameness, null, 0);
    }

    /** Also the address of the next new cell. */
    public int size() {
        return size;
    }

    public V get(int address) {
        Node<V> node = root;
        for (int index = address; index > 0; index = (index - 1) / 2) {
            node = index % 2 == 1 ? node.left : node.right;
        }
        return node.value;
    }

    /** The address may be that of the next new cell. */
    public Heap<V> set(int address, V value) {
        return new Heap<>(sameness, set(root, address, value), Math.max(size, address + 1));
    }

    private Node<V> set(Node<V> node, int index, V value) {
        if (index == 0) {
            return node == null ? new Node<>(value, null, null) : new Node<>(value, node.left, node.right);
        }
        return index % 2 == 1
                ? new Node<>(node.value, set(node.left, (index - 1) / 2, value), node.right)
                : new Node<>(node.value, node.left, set(node.right, (index - 1) / 2, value));
    }

    public boolean holdsSameAs(Heap<V> other) {
        return size == other.size && same(root, other.root);
    }

    private boolean same(Node<V> left, Node<V> right) {
        return left == right
                || hashOf(left) == hashOf(right)
                        && sameness.equivalent(left.value, right.value)
                        && same(left.left, right.left)
                        && same(left.right, right.right);
    }

    public int hashOfContents() {
        return hashOf(root);
    }

    private int hashOf(Node<V> node) {
        if (node != null && node.hash == 0) {
            node.hash =
                    (sameness.hash(node.value) * 0x9E3779B1 + 31 * hashOf(node.left) + 1021 * hashOf(node.right)) | 1;
        }
        return node == null ? 0 : node.hash;
    }
}
