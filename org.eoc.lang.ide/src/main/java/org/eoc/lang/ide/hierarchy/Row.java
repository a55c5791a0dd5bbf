package org.eoc.lang.ide.hierarchy;

import java.util.List;
import java.util.function.Function;
import org.eclipse.xtext.util.CancelIndicator;
import org.eoc.lang.ide.symbols.SymbolKind;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Span;

/**
 * One entry of a hierarchy. All rows that grow from one are about the files as they were when that was made.
 *
 * @param sites the calls that link it to the row above it
 */
public record Row(
        String name,
        String detail,
        SymbolKind kind,
        Span whole,
        Span nameSpan,
        List<Span> sites,
        Function<Direction, List<Row>> next) {
    /** Up leads to callers, supertypes and handlers. Down leads to callees, subtypes and magic calls. */
    public enum Direction {
        UP,
        DOWN
    }

    /** It may check files, so it is not for the UI thread. */
    public List<Row> expand(Direction direction, CancelIndicator cancel) {
        return Cancellation.when(cancel::isCanceled, () -> next.apply(direction));
    }

    /** Where to go for it. */
    public Span place() {
        return sites.isEmpty() ? nameSpan : sites.get(0);
    }
}
