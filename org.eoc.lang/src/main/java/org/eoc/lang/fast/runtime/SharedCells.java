package org.eoc.lang.fast.runtime;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Moves cells into the heap before a second branch can reach them. Whatever cell a value in the heap refers to is
 * in the heap too.
 *
 * <p>The <em>extent</em> of a value is one more than the highest address that it holds, not counting what is in those
 * cells. Objects and frames remember theirs, so each is searched for cells only once.
 */
public final class SharedCells {
    static final int UNKNOWN = -1;

    private final Registers cpu;
    private final Deque<Object> contents = new ArrayDeque<>();

    SharedCells(Registers cpu) {
        this.cpu = cpu;
    }

    void write(int address, Object value) {
        share(value);
        put(address, value);
    }

    private void put(int address, Object value) {
        cpu.setStore(cpu.store().with(cpu.store().heap().set(address, value)));
    }

    /** Shares the cells that the frames hold, and gives their extent. */
    public int shareFrames(Continuation continuation) {
        Deque<Frame> unknown = new ArrayDeque<>();
        Continuation rest = continuation;
        for (; rest instanceof Frame frame && frame.extent == UNKNOWN; rest = frame.next()) {
            unknown.push(frame);
        }
        int extent = rest instanceof Mixture mixture ? share(mixture) : rest == null ? 0 : ((Frame) rest).extent;
        for (Frame frame : unknown) {
            extent = Math.max(extent, shareAll(frame.activation().saved()));
            frame.extent = extent;
        }
        return extent;
    }

    private int share(Mixture mixture) {
        if (mixture.extent == UNKNOWN) {
            mixture.extent =
                    mixture.frames().stream().mapToInt(this::shareFrames).max().orElseThrow();
        }
        return mixture.extent;
    }

    /** Shares the cells that the value holds, and gives its extent. */
    public int share(Object value) {
        if (value instanceof Instance.WithExtent instance) {
            if (instance.extent == UNKNOWN) {
                shareFromTheLeaves(instance);
            }
            return instance.extent;
        }
        if (value instanceof Cell cell) {
            if (!cell.isShared()) {
                Object content = Cell.get(cpu, cell);
                cell.shareAt(cpu.store().heap().size());
                put(cell.address(), content);
                shareContent(content);
            }
            return cell.address() + 1;
        }
        if (value instanceof Evidence evidence) {
            if (evidence.extent == UNKNOWN) {
                evidence.extent = shareAll(Evidence.outerOf(evidence), Evidence.handlerOf(evidence));
            }
            return evidence.extent;
        }
        if (value instanceof Signal.Stop stop) {
            return shareAll(stop.clause().saved());
        }
        return value instanceof Tuple tuple ? shareAll(tuple.items()) : 0;
    }

    /** A list can be millions long, and the JVM's collector is slow on a stack that deep. */
    private void shareFromTheLeaves(Instance.WithExtent root) {
        Deque<Instance.WithExtent> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Instance.WithExtent top = waiting.peek();
            Object[] parts = top.parts();
            for (Object part : parts) {
                if (part instanceof Instance.WithExtent inner && inner.extent == UNKNOWN) {
                    waiting.push(inner);
                }
            }
            if (waiting.peek() == top) {
                waiting.pop().extent = shareAll(parts);
            }
        }
    }

    /** A chain of cells can be long too. No extent depends on what a cell holds, so that goes into a queue. */
    private void shareContent(Object content) {
        contents.add(content);
        if (contents.size() == 1) {
            for (; !contents.isEmpty(); contents.remove()) {
                share(contents.peek());
            }
        }
    }

    private int shareAll(Object... values) {
        int extent = 0;
        for (Object value : values) {
            extent = Math.max(extent, share(value));
        }
        return extent;
    }
}
