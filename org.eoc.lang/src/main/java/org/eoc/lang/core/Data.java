package org.eoc.lang.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Recognises the prelude's numerals and lists, which are long as objects and short as what they mean. */
public final class Data {
    private Data() {}

    public static OptionalInt numeral(Value value) {
        int count = 0;
        Value rest = value;
        for (Optional<Value> pred = field(rest, "Succ", "pred"); pred.isPresent(); pred = field(rest, "Succ", "pred")) {
            rest = pred.get();
            count++;
        }
        return count > 0 && is(rest, "Zero") ? OptionalInt.of(count) : OptionalInt.empty();
    }

    public static Optional<List<Value>> items(Value value) {
        return items(value, Integer.MAX_VALUE);
    }

    /** It looks no further than that many items, so a list that has as many need not end in {@code Nil}. */
    public static Optional<List<Value>> items(Value value, int most) {
        List<Value> items = new ArrayList<>();
        Value rest = value;
        while (items.size() < most
                && field(rest, "Cons", "head").isPresent()
                && field(rest, "Cons", "tail").isPresent()) {
            items.add(field(rest, "Cons", "head").get());
            rest = field(rest, "Cons", "tail").get();
        }
        return items.size() == most || !items.isEmpty() && is(rest, "Nil") ? Optional.of(items) : Optional.empty();
    }

    /** What the method gives, if it does nothing but return a value. */
    public static Optional<Value> heldBy(MethodDefinition method) {
        return method.parameters().isEmpty() && method.body() instanceof Return result
                ? Optional.of(result.value())
                : Optional.empty();
    }

    private static Optional<Value> field(Value value, String type, String name) {
        return is(value, type) ? ((ObjectValue) value.unfolded()).method(name).flatMap(Data::heldBy) : Optional.empty();
    }

    private static boolean is(Value value, String type) {
        return value.unfolded() instanceof ObjectValue object
                && object.parents().size() == 1
                && object.parents().get(0).declaration().name().equals(type)
                && Prelude.contains(object.parents().get(0).declaration().span());
    }
}
