package org.eoc.lang.elaboration.sugar;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Cancellation;
import org.eoc.lang.source.Limits;

/**
 * The tests of a {@code match}, each made once on a path (Maranget, "Compiling pattern matching to good decision
 * trees"). It always tests what the first remaining row needs. A path on which no row is left is a value that the
 * match misses, and an arm at no leaf cannot be reached, so the tree is also the check.
 */
public final class DecisionTree {
    /** Rows that test nothing at a node are copied to all its branches. */
    private static final int ROWS_PER_BRANCH = 50;

    private static final int MOST_MISSED = 1_000;

    private final Subject root;
    private final List<Boolean> guarded;
    private final int[] uses;

    /** What the path to the present node has found out. */
    private final Map<Subject, Witness.Known> path = new LinkedHashMap<>();

    private final List<Witness> missed = new ArrayList<>();
    private final Node top;
    private long branches;
    private long rowsCopied;

    /** The subject or a part of it. It is compared by identity. */
    public static final class Subject {
        private final Type type;
        private final List<Subject> parts;

        public Subject(Type type) {
            this(type, List.of());
        }

        /** A tuple that is written in place, and so need not be built. */
        public Subject(Type type, List<Subject> parts) {
            this.type = type;
            this.parts = parts;
        }

        public Type type() {
            return type;
        }

        List<Subject> parts() {
            return parts;
        }
    }

    /** What to do next. */
    sealed interface Node {}

    /** No arm fits. */
    record Miss() implements Node {}

    /** The arm, with the part for each of its variables. {@code otherwise} is for a guard that fails. */
    record Take(int arm, Map<Variable, Subject> bound, Optional<Node> otherwise) implements Node {}

    /** A test of the case. {@code otherwise} serves those with no branch. */
    record Switch(
            Subject subject,
            DataType data,
            List<Type> arguments,
            Map<DataType.Case, Branch> branches,
            Optional<Node> otherwise)
            implements Node {}

    /** What follows for one case. */
    record Branch(List<Subject> fields, Node next) {}

    /** Tests for equality with literals. */
    record Compare(Subject subject, Map<Value, Node> branches, Node otherwise) implements Node {}

    /** What an arm has still to test, from the left, and what it has bound. */
    private record Row(int arm, Map<Subject, Sieve> tests, Map<Variable, Subject> bound) {
        /** With the tests of the parts in the place of that of the whole. */
        Row opened(Subject whole, List<Subject> parts, List<Sieve> sieves) {
            Row next = new Row(arm, new LinkedHashMap<>(), new LinkedHashMap<>(bound));
            tests.forEach((subject, sieve) -> {
                if (subject == whole) {
                    Streams.forEachPair(parts.stream(), sieves.stream(), next::add);
                } else {
                    next.tests.put(subject, sieve);
                }
            });
            return next;
        }

        private void add(Subject subject, Sieve sieve) {
            if (sieve instanceof Sieve.Anything anything) {
                anything.variable().ifPresent(variable -> bound.put(variable, subject));
            } else {
                tests.put(subject, sieve);
            }
        }
    }

    /** Ends the building. */
    private static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private DecisionTree(Subject root, List<Sieve> patterns, List<Boolean> guarded) {
        this.root = root;
        this.guarded = guarded;
        this.uses = new int[patterns.size()];
        List<Row> rows = new ArrayList<>();
        for (Sieve pattern : patterns) {
            rows.add(new Row(rows.size(), new LinkedHashMap<>(), new LinkedHashMap<>()));
            Iterables.getLast(rows).add(root, pattern);
        }
        this.top = build(rows);
    }

    /** Empty if the tree would be past {@link Limits#MATCH_BRANCHES}. */
    public static Optional<DecisionTree> of(Subject root, List<Sieve> patterns, List<Boolean> guarded) {
        try {
            return Optional.of(new DecisionTree(root, patterns, guarded));
        } catch (TooLarge tooLarge) {
            return Optional.empty();
        }
    }

    Node top() {
        return top;
    }

    /** At how many leaves the arm stands. */
    public int uses(int arm) {
        return uses[arm];
    }

    /** The first of what no arm takes. None of them overlap, but for literals. */
    public List<Witness> missed() {
        return missed;
    }

    private void spend(long moreBranches, long moreRows) {
        Cancellation.check();
        branches += moreBranches;
        rowsCopied += moreRows;
        if (branches > Limits.MATCH_BRANCHES || rowsCopied > (long) Limits.MATCH_BRANCHES * ROWS_PER_BRANCH) {
            throw new TooLarge();
        }
    }

    private Node build(List<Row> rows) {
        spend(1, 0);
        if (rows.isEmpty()) {
            if (path.isEmpty()) {
                // Nothing has been tested, so all the cases of the subject's type are missing.
                Ancestors.of(root.type().parents()).stream()
                        .flatMap(type -> type.declaration().data().stream())
                        .findFirst()
                        .ifPresent(data -> path.put(root, new Witness.IsOneOf(data.cases())));
            }
            Witness.addAll(root, path, missed, MOST_MISSED);
            return new Miss();
        }
        Row first = rows.get(0);
        if (first.tests().isEmpty()) {
            uses[first.arm()]++;
            return new Take(
                    first.arm(),
                    first.bound(),
                    guarded.get(first.arm()) ? Optional.of(build(rows.subList(1, rows.size()))) : Optional.empty());
        }
        Map.Entry<Subject, Sieve> test = first.tests().entrySet().iterator().next();
        return test.getValue() instanceof Sieve.OfCase sieve
                ? cases(test.getKey(), sieve, rows)
                : literals(test.getKey(), rows);
    }

    /** For each key that a row asks for, in the order of the rows: those rows, and the ones that ask nothing. */
    private <K> Map<K, List<Row>> split(Subject subject, List<Row> rows, Function<Sieve, K> key, List<Row> others) {
        Map<K, List<Row>> byKey = new LinkedHashMap<>();
        for (Row row : rows) {
            Sieve sieve = row.tests().get(subject);
            if (sieve == null) {
                spend(0, byKey.size() + 1);
                byKey.values().forEach(group -> group.add(row));
                others.add(row);
            } else {
                spend(
                        0,
                        row.tests().size()
                                + row.bound().size()
                                + (byKey.containsKey(key.apply(sieve)) ? 0 : others.size()));
                byKey.computeIfAbsent(key.apply(sieve), absent -> new ArrayList<>(others))
                        .add(row);
            }
        }
        return byKey;
    }

    private Node cases(Subject subject, Sieve.OfCase first, List<Row> rows) {
        List<Row> others = new ArrayList<>();
        Map<DataType.Case, List<Row>> byCase = split(subject, rows, sieve -> ((Sieve.OfCase) sieve).named(), others);
        Map<DataType.Case, Branch> taken = new LinkedHashMap<>();
        List<DataType.Case> left = new ArrayList<>();
        for (DataType.Case each : first.data().cases()) {
            if (!byCase.containsKey(each)) {
                left.add(each);
                continue;
            }
            List<Subject> fields = subject.parts().isEmpty()
                    ? Mapping.of(each.fieldTypes(first.arguments()), Subject::new)
                    : subject.parts();
            path.put(subject, new Witness.IsCase(each, fields));
            taken.put(
                    each,
                    new Branch(
                            fields,
                            build(Mapping.of(
                                    byCase.get(each),
                                    row -> row.tests().get(subject) instanceof Sieve.OfCase sieve
                                            ? row.opened(subject, fields, sieve.parts())
                                            : row))));
        }
        spend(left.size(), 0);
        path.put(subject, new Witness.IsOneOf(left));
        Optional<Node> otherwise = left.isEmpty() ? Optional.empty() : Optional.of(build(others));
        path.remove(subject);
        return new Switch(subject, first.data(), first.arguments(), taken, otherwise);
    }

    private Node literals(Subject subject, List<Row> rows) {
        List<Row> others = new ArrayList<>();
        Map<Value, Node> taken = new LinkedHashMap<>();
        split(subject, rows, sieve -> ((Sieve.Literal) sieve).value(), others).forEach((value, group) -> {
            path.put(subject, new Witness.IsLiteral(value));
            taken.put(
                    value,
                    build(Mapping.of(
                            group,
                            row -> row.tests().containsKey(subject)
                                    ? row.opened(subject, List.of(), List.of())
                                    : row)));
        });
        path.put(subject, new Witness.IsNoneOf(taken.keySet()));
        Node otherwise = build(others);
        path.remove(subject);
        return new Compare(subject, taken, otherwise);
    }
}
