package org.eoc.lang.tests.soundness;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eoc.lang.core.Mapping;

/**
 * A comparable type, as plain data.
 *
 * @param cases in their order. The first never holds the type itself, so the type has values
 */
record ModelType(String text, Supplier<List<ModelType.Variant>> cases) {
    static final ModelType INT = literals("Int", "-1", "0", "1");
    static final ModelType STRING = literals("String", "\"\"", "\"a\"", "\"aa\"");
    static final ModelType BOOL = literals("Bool", "False", "True");

    /** A case, or a literal. */
    record Variant(String head, List<ModelType> fields) {
        static Variant of(String head, ModelType... fields) {
            return new Variant(head, List.of(fields));
        }

        ModelTerm with(Function<ModelType, ModelTerm> part) {
            return new ModelTerm(head, Mapping.of(fields, part));
        }
    }

    private static ModelType literals(String name, String... heads) {
        return new ModelType(name, () -> Mapping.of(List.of(heads), Variant::of));
    }

    static ModelType option(ModelType item) {
        return new ModelType("Option[" + item.text + "]", () -> List.of(Variant.of("None"), Variant.of("Some", item)));
    }

    static ModelType list(ModelType item) {
        return new ModelType(
                "List[" + item.text + "]", () -> List.of(Variant.of("Nil"), Variant.of("Cons", item, list(item))));
    }

    static ModelType tuple(List<ModelType> parts) {
        return new ModelType(
                "(" + String.join(", ", Mapping.of(parts, ModelType::text)) + ")",
                () -> List.of(new Variant("", parts)));
    }

    /** The cases that patterns name. The last integer and the last string stand for all those that none names. */
    List<Variant> named() {
        return this == INT || this == STRING ? cases.get().subList(0, 2) : cases.get();
    }

    /** One value for each that patterns of that depth can tell apart, from the least. */
    List<ModelTerm> values(int depth) {
        return (depth > 0 ? cases.get() : cases.get().subList(0, 1))
                .stream()
                        .flatMap(each ->
                                Lists.cartesianProduct(Mapping.of(each.fields(), field -> field.values(depth - 1)))
                                        .stream()
                                        .map(parts -> new ModelTerm(each.head(), parts)))
                        .toList();
    }

    /** How many {@link #values} there are. It may be huge. */
    double count(int depth) {
        return depth <= 0
                ? 1
                : cases.get().stream()
                        .mapToDouble(each -> each.fields().stream()
                                .mapToDouble(field -> field.count(depth - 1))
                                .reduce(1, (a, b) -> a * b))
                        .sum();
    }
}
