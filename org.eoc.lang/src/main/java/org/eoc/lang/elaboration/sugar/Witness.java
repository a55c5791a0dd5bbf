package org.eoc.lang.elaboration.sugar;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.core.VariableNames;

/**
 * Something that a {@code match} misses, as source text.
 *
 * @param example has a literal where the pattern has {@code _} for the literals that are left
 * @param pattern names its variables after the fields
 */
public record Witness(String example, String pattern) {
    /** What a path knows of a subject. */
    sealed interface Known {}

    record IsCase(DataType.Case named, List<DecisionTree.Subject> fields) implements Known {}

    record IsOneOf(List<DataType.Case> cases) implements Known {}

    record IsLiteral(Value value) implements Known {}

    record IsNoneOf(Set<Value> values) implements Known {}

    /** Adds one for each way to choose among the cases that are left, until there are that many. */
    static void addAll(
            DecisionTree.Subject root, Map<DecisionTree.Subject, Known> path, List<Witness> found, int most) {
        if (found.size() >= most) {
            return;
        }
        Optional<DecisionTree.Subject> open = path.keySet().stream()
                .filter(subject -> path.get(subject) instanceof IsOneOf)
                .findFirst();
        if (open.isEmpty()) {
            found.add(new Witness(
                    new Writer(path, Optional.empty()).of(root, ""),
                    new Writer(path, Optional.of(new HashSet<>())).of(root, "")));
            return;
        }
        IsOneOf left = (IsOneOf) path.get(open.get());
        for (DataType.Case each : left.cases()) {
            path.put(
                    open.get(),
                    new IsCase(each, Mapping.of(each.fields(), field -> new DecisionTree.Subject(ObjectType.OBJECT))));
            addAll(root, path, found, most);
        }
        path.put(open.get(), left);
    }

    /** With a set of the names that are taken, it writes a pattern; without one, an example. */
    private record Writer(Map<DecisionTree.Subject, Known> path, Optional<Set<String>> names) {
        String of(DecisionTree.Subject subject, String field) {
            Known known = path.get(subject);
            if (known instanceof IsLiteral literal) {
                return TermPrinter.print(literal.value());
            }
            if (known instanceof IsNoneOf others && names.isEmpty()) {
                return TermPrinter.print(besides(others.values()));
            }
            if (known instanceof IsCase found) {
                return of(found);
            }
            return names.filter(any -> !field.isEmpty())
                    .map(taken -> {
                        String name = VariableNames.unused(
                                Character.isUpperCase(field.codePointAt(0)) ? "_" + field : field, taken);
                        taken.add(name);
                        return name;
                    })
                    .orElse(Variable.WILDCARD);
        }

        private String of(IsCase found) {
            if (isNamed(found, "Nil") || isNamed(found, "Cons")) {
                return list(found);
            }
            boolean isTuple = isNamed(found, "Pair") || isNamed(found, "Triple");
            String parts = Streams.zip(
                            found.fields().stream(),
                            found.named().fields().stream(),
                            (part, field) -> of(part, isTuple ? "" : field))
                    .collect(Collectors.joining(", ", "(", ")"));
            return (isTuple ? "" : found.named().name()) + (found.fields().isEmpty() ? "" : parts);
        }

        private String list(IsCase first) {
            List<String> items = new ArrayList<>();
            IsCase cell = first;
            while (cell != null && isNamed(cell, "Cons")) {
                items.add(of(cell.fields().get(0), "first"));
                DecisionTree.Subject tail = cell.fields().get(1);
                cell = (IsCase) path.get(tail);
                if (cell == null) {
                    items.add("..." + of(tail, "rest"));
                }
            }
            return "[" + String.join(", ", items) + "]";
        }

        private static boolean isNamed(IsCase found, String name) {
            return Prelude.is(found.named().declaration().selfType().asType(), name);
        }

        private static Value besides(Set<Value> taken) {
            boolean ofInts = taken.iterator().next() instanceof IntValue;
            return IntStream.iterate(0, n -> n + 1)
                    .<Value>mapToObj(n -> ofInts ? IntValue.of(n) : new StringValue("a".repeat(n)))
                    .filter(value -> !taken.contains(value))
                    .findFirst()
                    .orElseThrow();
        }
    }
}
