package org.eoc.lang.tests.soundness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eoc.lang.core.Mapping;

/** Makes up data types, and values and patterns of them. */
record DataModels(Grammar grammar) {
    private static final ModelType PARAMETER = new ModelType("T", List::of);

    ModelType type(int depth) {
        return switch (grammar.choose(depth > 0 ? 10 : 3)) {
            case 0 -> ModelType.BOOL;
            case 1 -> ModelType.INT;
            case 2 -> ModelType.STRING;
            case 3 -> ModelType.option(type(depth - 1));
            case 4 -> ModelType.list(type(depth - 1));
            case 5, 6 -> ModelType.tuple(several(2 + grammar.choose(2), () -> type(depth - 1)));
            default -> declared(depth - 1);
        };
    }

    static <T> List<T> several(int count, Supplier<T> one) {
        return Stream.generate(one).limit(count).toList();
    }

    /** A data type of the program's own, which may be generic, recursive, or its one case. */
    private ModelType declared(int depth) {
        grammar.note(Feature.DATA_TYPE);
        String name = grammar.fresh("D");
        Optional<ModelType> argument = grammar.choose(2) == 0 ? Optional.empty() : Optional.of(type(depth));
        String header = name + argument.map(any -> "[T]").orElse("");
        ModelType self = new ModelType(header, List::of);
        List<ModelType.Variant> written = new ArrayList<>();
        int cases = grammar.choose(5);
        for (int i = 0; i < Math.max(1, cases); i++) {
            boolean mayRecur = i > 0;
            written.add(new ModelType.Variant(
                    cases == 0 ? name : name + "c" + i,
                    several(cases == 0 ? 2 : grammar.choose(3), () -> switch (grammar.choose(3)) {
                        case 1 -> argument.isPresent() ? PARAMETER : type(0);
                        case 2 -> mayRecur ? self : type(0);
                        default -> type(depth);
                    })));
        }
        grammar.declare("data " + header
                + (cases == 0
                        ? fields(written.get(0))
                        : written.stream()
                                .map(each -> "case " + each.head() + fields(each))
                                .collect(Collectors.joining("  ", " { ", " }"))));
        List<ModelType.Variant> own = new ArrayList<>();
        ModelType type = new ModelType(
                name + argument.map(found -> "[" + found.text() + "]").orElse(""), () -> own);
        written.forEach(each -> own.add(new ModelType.Variant(
                each.head(),
                Mapping.of(
                        each.fields(),
                        field -> field == self ? type : field == PARAMETER ? argument.orElseThrow() : field))));
        return type;
    }

    private static String fields(ModelType.Variant variant) {
        return variant.fields().isEmpty()
                ? ""
                : IntStream.range(0, variant.fields().size())
                        .mapToObj(i -> "f" + i + ": " + variant.fields().get(i).text())
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    /** An expression of the type, where that is expected. The supplier gives its integers. */
    ModelTerm value(ModelType type, int depth, Supplier<String> integers) {
        if (type == ModelType.INT) {
            return ModelTerm.of(integers.get());
        }
        List<ModelType.Variant> cases = type.cases().get();
        return (depth > 0 ? grammar.any(cases) : cases.get(0)).with(field -> value(field, depth - 1, integers));
    }

    /** A pattern that tests something, unless the depth is 0. */
    ModelTerm pattern(ModelType type, int depth) {
        if (depth <= 0) {
            return grammar.choose(2) == 0 ? ModelTerm.ANYTHING : ModelTerm.of(grammar.fresh("v"));
        }
        return grammar.any(type.named()).with(field -> pattern(field, grammar.choose(5) < 2 ? 0 : depth - 1));
    }

    String text(ModelTerm term) {
        return term.text(() -> grammar.choose(3) < 2);
    }
}
