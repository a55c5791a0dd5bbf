package org.eoc.lang.fast.runtime;

import com.google.common.base.Equivalence;
import org.eoc.lang.monad.Heap;
import org.eoc.lang.monad.Transcript;

/** What each branch has of its own. */
public record Store(Heap<Object> heap, Transcript output) {
    public static final Store INITIAL = new Store(Heap.empty(Equivalence.equals()), Transcript.EMPTY);

    Store with(Heap<Object> cells) {
        return new Store(cells, output);
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof Store that && heap.holdsSameAs(that.heap) && output.equals(that.output);
    }

    @Override
    public int hashCode() {
        return 31 * heap.hashOfContents() + output.hashCode();
    }
}
