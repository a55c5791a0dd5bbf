package org.eoc.lang.elaboration.declarations;

import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.Prelude;

/** The prelude's types that are written in the core, and take part in construction and matching as data types do. */
final class PreludeData {
    private static final List<Written> TYPES = List.of(
            new Written("Bool", "ThenElse", "if", List.of(List.of("False", "else"), List.of("True", "then"))),
            new Written(
                    "Nat",
                    "NatMatch",
                    DataType.MATCH,
                    List.of(List.of("Zero", "zero"), List.of("Succ", "succ", "pred"))),
            new Written(
                    "Option",
                    "OptionMatch",
                    DataType.MATCH,
                    List.of(List.of("None", "none"), List.of("Some", "some", "value"))),
            new Written(
                    "List",
                    "ListMatch",
                    DataType.MATCH,
                    List.of(List.of("Nil", "nil"), List.of("Cons", "cons", "head", "tail"))),
            new Written("Pair", "", "", List.of(List.of("Pair", "", "first", "second"))),
            new Written("Triple", "", "", List.of(List.of("Triple", "", "first", "second", "third"))));

    /** A case is its name, the visitor's method, and then its fields. */
    private record Written(String name, String visitor, String dispatch, List<List<String>> cases) {}

    private PreludeData() {}

    /** The data type that has that name, or a case of that name. */
    static Optional<DataType> of(String name, Prelude prelude) {
        return TYPES.stream()
                .filter(type -> type.name().equals(name)
                        || type.cases().stream().anyMatch(each -> each.get(0).equals(name)))
                .findFirst()
                .map(type -> new DataType(
                        prelude.declaration(type.name()),
                        Mapping.of(
                                type.cases(),
                                each -> new DataType.Case(
                                        prelude.declaration(each.get(0)), each.get(1), each.subList(2, each.size()))),
                        Optional.of(type.visitor())
                                .filter(visitor -> !visitor.isEmpty())
                                .map(prelude::declaration),
                        type.dispatch()));
    }
}
