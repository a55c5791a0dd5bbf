package org.eoc.lang.core;

import java.util.List;
import java.util.function.Function;

/** Maps the short lists that types are made of. Setting up a stream costs more than the work on one or two items. */
public final class Mapping {
    private Mapping() {}

    /** Applies the function to each item once, from left to right. */
    public static <A, B> List<B> of(List<? extends A> items, Function<? super A, ? extends B> function) {
        return switch (items.size()) {
            case 0 -> List.of();
            case 1 -> List.of(function.apply(items.get(0)));
            case 2 -> List.of(function.apply(items.get(0)), function.apply(items.get(1)));
            default -> items.stream().<B>map(function).toList();
        };
    }
}
