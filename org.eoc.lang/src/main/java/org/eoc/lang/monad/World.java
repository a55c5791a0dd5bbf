package org.eoc.lang.monad;

/** What each branch has of its own: its state and its output. */
public record World(Heap heap, Transcript output) {
    public static final World INITIAL = new World(Heap.EMPTY, Transcript.EMPTY);
}
