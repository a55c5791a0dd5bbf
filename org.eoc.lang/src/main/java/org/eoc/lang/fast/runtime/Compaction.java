package org.eoc.lang.fast.runtime;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eoc.lang.monad.Heap;

/**
 * One copying collection of the present branch's heap. It drops the cells that nothing reaches, and numbers the rest
 * in the order in which they are met, so branches that differ only in lost cells or in addresses become equal.
 *
 * <p>The frames of a base, which other branches may share, stay as they are. So do the addresses within its extent.
 */
public final class Compaction {
    private final SharedCells cells;
    private final Heap<Object> heap;
    private final int pinned;
    private final Cell[] forwarded;
    private final List<Object> contents = new ArrayList<>();
    private final Map<Object, Object> copies = new IdentityHashMap<>();
    private int work;

    /** A value, and the frames that wait for it. */
    public record Roots(Object value, Continuation rest) {}

    private Compaction(SharedCells cells, Heap<Object> heap, int pinned) {
        this.cells = cells;
        this.heap = heap;
        this.pinned = pinned;
        this.forwarded = new Cell[heap.size()];
        IntStream.range(0, pinned).mapToObj(heap::get).forEach(contents::add);
    }

    /** Replaces the store, and gives the roots that go with the new one. The base is a tail of their frames. */
    public static Roots run(Registers cpu, Roots roots, Continuation base) {
        SharedCells cells = cpu.sharedCells();
        cells.shareFrames(roots.rest());
        cells.share(roots.value());
        Compaction compaction = new Compaction(cells, cpu.store().heap(), cells.shareFrames(base));
        Continuation rest = compaction.movedFrames(roots.rest());
        Object value = compaction.moved(roots.value());
        cpu.setStore(cpu.store().with(compaction.movedHeap()));
        return new Roots(value, rest);
    }

    /** From the bottom up, so that a frame's addresses do not depend on the frames above it. */
    private Continuation movedFrames(Continuation top) {
        Deque<Frame> frames = new ArrayDeque<>();
        Continuation rest = top;
        for (; cells.shareFrames(rest) > pinned; rest = frames.peek().next()) {
            frames.push((Frame) rest);
        }
        for (Frame frame : frames) {
            Activation activation = moved(frame.activation());
            rest = activation == frame.activation() && rest == frame.next() ? frame : new Frame(activation, rest);
        }
        return rest;
    }

    /** Moving one cell's content may find more cells. */
    private Heap<Object> movedHeap() {
        for (int address = 0; address < contents.size(); address++) {
            contents.set(address, moved(contents.get(address)));
        }
        return heap.collected(contents, work);
    }

    private Activation moved(Activation activation) {
        Object[] saved = movedAll(activation.saved());
        return saved == activation.saved() ? activation : new Activation(activation.site(), saved, activation.guards());
    }

    /** The value itself, if no address in it changes. */
    private Object moved(Object value) {
        work++;
        if (cells.share(value) <= pinned) {
            return value;
        }
        if (value instanceof Cell cell) {
            if (forwarded[cell.address()] == null) {
                forwarded[cell.address()] = cell.movedTo(contents.size());
                contents.add(heap.get(cell.address()));
            }
            return forwarded[cell.address()].address() == cell.address() ? cell : forwarded[cell.address()];
        }
        Object copy = copies.get(value);
        if (copy == null) {
            copy = copied(value);
            copies.put(value, copy);
        }
        return copy;
    }

    private Object copied(Object value) {
        if (value instanceof Instance instance) {
            return rebuilt(value, instance.layout().capturedBy(instance), instance.layout()::instantiate);
        }
        if (value instanceof Evidence evidence) {
            return rebuilt(
                    value,
                    new Object[] {Evidence.outerOf(evidence), Evidence.handlerOf(evidence)},
                    parts -> evidence.rebuilt((Evidence) parts[0], (Instance) parts[1]));
        }
        return value instanceof Signal.Stop stop
                ? new Signal.Stop(stop.depth(), moved(stop.clause()))
                : rebuilt(value, ((Tuple) value).items(), Tuple::of);
    }

    private Object rebuilt(Object value, Object[] parts, Function<Object[], Object> build) {
        Object[] moved = movedAll(parts);
        return moved == parts ? value : build.apply(moved);
    }

    private Object[] movedAll(Object[] values) {
        Object[] result = values;
        for (int i = 0; i < values.length; i++) {
            Object moved = moved(values[i]);
            if (moved != values[i]) {
                result = result == values ? values.clone() : result;
                result[i] = moved;
            }
        }
        return result;
    }
}
