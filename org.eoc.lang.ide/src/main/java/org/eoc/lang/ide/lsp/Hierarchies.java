package org.eoc.lang.ide.lsp;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CallHierarchyIncomingCall;
import org.eclipse.lsp4j.CallHierarchyItem;
import org.eclipse.lsp4j.CallHierarchyOutgoingCall;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TypeHierarchyItem;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.ide.hierarchy.CallHierarchy;
import org.eoc.lang.ide.hierarchy.EffectHierarchy;
import org.eoc.lang.ide.hierarchy.Row;

/** Hierarchies in the protocol's terms. An item carries the number of its row, which is kept for a while. */
final class Hierarchies {
    private static final int MOST_ROWS = 10_000;
    private static final Duration KEPT = Duration.ofMinutes(10);
    private final Cache<Integer, Row> rows = CacheBuilder.newBuilder()
            .maximumSize(MOST_ROWS)
            .expireAfterAccess(KEPT)
            .build();
    private final AtomicInteger numbers = new AtomicInteger();

    /** The calls' root, and then one for each effect, for which the protocol has no request of its own. */
    List<CallHierarchyItem> calls(View view, int offset, Protocol protocol) {
        return Stream.concat(
                        CallHierarchy.at(view.workspace(), view.file(), offset, view.cancel()).stream(),
                        EffectHierarchy.at(view.workspace(), view.file(), offset, view.cancel()).rows().stream())
                .map(row -> call(row, view, protocol))
                .toList();
    }

    List<CallHierarchyIncomingCall> incoming(CallHierarchyItem item, View view, Protocol protocol) {
        return expand(item.getData(), Row.Direction.UP, view)
                .map(row -> new CallHierarchyIncomingCall(
                        call(row, view, protocol),
                        Mapping.of(row.sites().isEmpty() ? List.of(row.nameSpan()) : row.sites(), Positions::range)))
                .toList();
    }

    /** The ranges must be in the caller's file. */
    List<CallHierarchyOutgoingCall> outgoing(CallHierarchyItem item, View view, Protocol protocol) {
        return expand(item.getData(), Row.Direction.DOWN, view)
                .map(row -> new CallHierarchyOutgoingCall(
                        call(row, view, protocol),
                        row.sites().stream()
                                .filter(site -> view.location(site).getUri().equals(item.getUri()))
                                .map(Positions::range)
                                .toList()))
                .toList();
    }

    Stream<Row> expand(Object data, Row.Direction direction, View view) {
        Row row =
                data instanceof JsonPrimitive number && number.isNumber() ? rows.getIfPresent(number.getAsInt()) : null;
        if (row == null) {
            throw Errors.of(
                    ResponseErrorCode.RequestFailed,
                    "The item is not of a recent hierarchy. Ask for the hierarchy again.");
        }
        return row.expand(direction, view.cancel()).stream();
    }

    private CallHierarchyItem call(Row row, View view, Protocol protocol) {
        Location place = view.location(row.whole());
        CallHierarchyItem item = new CallHierarchyItem(
                row.name(),
                protocol.kindOf(row.kind(), "workspace.symbol"),
                place.getUri(),
                place.getRange(),
                Positions.range(row.nameSpan()));
        item.setDetail(row.detail().strip());
        item.setData(keep(row));
        return item;
    }

    TypeHierarchyItem type(Row row, View view, Protocol protocol) {
        Location place = view.location(row.whole());
        TypeHierarchyItem item = new TypeHierarchyItem(
                row.name(),
                protocol.kindOf(row.kind(), "workspace.symbol"),
                place.getUri(),
                place.getRange(),
                Positions.range(row.nameSpan()),
                row.detail().strip());
        item.setData(keep(row));
        return item;
    }

    private int keep(Row row) {
        int number = numbers.incrementAndGet();
        rows.put(number, row);
        return number;
    }
}
