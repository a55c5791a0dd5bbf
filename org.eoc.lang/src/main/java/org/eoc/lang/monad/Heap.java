package org.eoc.lang.monad;

import com.google.common.base.Equivalence;
import com.google.common.primitives.Ints;
import java.util.List;

/** The cells of one branch. It is immutable, so branches share what they have not changed. */
public final class Heap<V> {
    private static final int LEAST_ROOM = 4096;

    private final Equivalence<? super V> sameness;
    private final Node<V> root;
    private final int size;

    /** The size from which a collection is worth its cost. */
    private final int room;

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

    private Heap(Equivalence<? super V> sameness, Node<V> root, int size, int room) {
        this.room = room;
        this.sameness = sameness;
        this.root = root;
        this.size = size;
    }

    public static <V> Heap<V> empty(Equivalence<? super V> sameness) {
        return new Heap<>(sameness, null, 0, LEAST_ROOM);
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
        return new Heap<>(sameness, set(root, address, value), Math.max(size, address + 1), room);
    }

    private Node<V> set(Node<V> node, int index, V value) {
        if (index == 0) {
            return node == null ? new Node<>(value, null, null) : new Node<>(value, node.left, node.right);
        }
        return index % 2 == 1
                ? new Node<>(node.value, set(node.left, (index - 1) / 2, value), node.right)
                : new Node<>(node.value, node.left, set(node.right, (index - 1) / 2, value));
    }

    /** Whether so many cells have been made since the last collection that they pay for another. */
    public boolean isCrowded() {
        return size >= room;
    }

    /** The heap after a collection that kept these contents, and visited that many values to find them. */
    public Heap<V> collected(List<V> contents, int work) {
        return new Heap<>(
                sameness,
                rebuilt(root, contents, 0, 1),
                contents.size(),
                Ints.saturatedCast(2L * contents.size() + work + LEAST_ROOM));
    }

    /** The tree of every {@code stride}-th content from the first. It shares what it can with the old. */
    private Node<V> rebuilt(Node<V> old, List<V> contents, int first, int stride) {
        if (first >= contents.size()) {
            return null;
        }
        V value = contents.get(first);
        Node<V> left = rebuilt(old == null ? null : old.left, contents, first + stride, 2 * stride);
        Node<V> right = rebuilt(old == null ? null : old.right, contents, first + 2 * stride, 2 * stride);
        return old != null && old.value == value && old.left == left && old.right == right
                ? old
                : new Node<>(value, left, right);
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
