package org.eoc.lang.reference;

import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Value;
import org.eoc.lang.monad.Heap;
import org.eoc.lang.monad.Transcript;

/** What each branch has of its own: its state and its output. */
public record World(Heap<Value> heap, Transcript output) {
    public static final World INITIAL = new World(Heap.empty(AlphaEquivalence.OF_VALUES), Transcript.EMPTY);

    @Override
    public boolean equals(Object other) {
        return other instanceof World that && heap.holdsSameAs(that.heap) && output.equals(that.output);
    }

    @Override
    public int hashCode() {
        return 31 * heap.hashOfContents() + output.hashCode();
    }

    World with(int address, Value content) {
        return new World(heap.set(address, content), output);
    }
}
