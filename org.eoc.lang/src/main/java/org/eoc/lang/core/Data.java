package org.eoc.lang.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;

/** Recognises numerals, lists, cases, fractions and maps, which are long as objects and short as what they mean. */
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

    /** A value that a case has built, with its fields in order. */
    public record Construction(DataType.Case made, List<Value> fields) {
        /** Whether the case is the prelude's of that name. */
        public boolean is(String name) {
            return made.name().equals(name) && Prelude.declares(made.declaration());
        }
    }

    /** Empty unless the object is of one case, and holds its fields and nothing else. */
    public static Optional<Construction> construction(Value value) {
        if (!(value.unfolded() instanceof ObjectValue object)
                || object.parents().size() != 1) {
            return Optional.empty();
        }
        long shown = object.methods().stream()
                .filter(method -> !MadeUp.isHidden(method.name(), method.type()))
                .count();
        return DataType.caseOf(object.parents().get(0).declaration())
                .map(made -> new Construction(
                        made,
                        made.fields().stream()
                                .flatMap(name -> object.method(name).flatMap(Data::heldBy).stream())
                                .toList()))
                .filter(found -> found.fields().size() == shown
                        && shown == found.made().fields().size());
    }

    /** The numerator and the denominator of a {@code Rational}. */
    public static Optional<List<Value>> fraction(Value value) {
        return field(value, "Rational", "numerator")
                .flatMap(above -> field(value, "Rational", "denominator").map(below -> List.of(above, below)));
    }

    /** The first entries of a {@code Map}, each a key and a value, or of a {@code Set}, each an item alone. */
    public static Optional<List<List<Value>>> entries(Value value, int most) {
        Optional<Value> ofSet = field(value, "Set", MadeUp.PREFIX + "map");
        if (ofSet.isPresent()) {
            return entries(ofSet.get(), most).map(found -> Mapping.of(found, entry -> entry.subList(0, 1)));
        }
        List<List<Value>> found = new ArrayList<>();
        return field(value, "Map", MadeUp.PREFIX + "tree")
                .filter(tree -> addEntries(tree, found, most))
                .map(tree -> found);
    }

    /** False where a part of the tree is still a variable. */
    private static boolean addEntries(Value tree, List<List<Value>> found, int most) {
        if (!is(tree, "_Bin")) {
            return is(tree, "_Tip");
        }
        Function<String, Value> part = name -> field(tree, "_Bin", name).orElseThrow();
        if (!addEntries(part.apply("left"), found, most)) {
            return false;
        }
        if (found.size() >= most) {
            return true;
        }
        found.add(List.of(part.apply("key"), part.apply("value")));
        return addEntries(part.apply("right"), found, most);
    }
}
