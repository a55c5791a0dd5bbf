package org.eoc.lang.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Joiner;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.eoc.Arm;
import org.eoc.lang.eoc.ListPattern;
import org.eoc.lang.eoc.NamePattern;
import org.eoc.lang.eoc.Pattern;
import org.eoc.lang.program.Loader;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.tests.support.Answers;
import org.eoc.lang.tests.support.Programs;
import org.junit.jupiter.api.Test;

/** Random matches on random data types, held to trying every value. {@code eoc.matches} says how many. */
class MatchesTest {
    private static final int MOST_VALUES = 100;
    private static final int DEEPEST = 4;

    private final Multiset<String> seen = HashMultiset.create();

    /** The check may not look at the value of a guard. */
    private record Row(ModelTerm pattern, Optional<Boolean> guard) {
        boolean covers(ModelTerm value) {
            return guard.isEmpty() && pattern.fits(value);
        }
    }

    @Test
    void theCheckAndBothEnginesAgreeWithBruteForce() {
        int matches = Integer.getInteger("eoc.matches", 40);
        for (int seed = 0; seed < matches; seed++) {
            hold(new Generator(new SplittableRandom(seed)::nextInt));
        }
        for (String kind : List.of("complete", "incomplete", "unreachable")) {
            assertTrue(seen.count(kind) * 5 > matches, seen::toString);
        }
    }

    private void hold(Generator generator) {
        DataModels models = new DataModels(generator);
        ModelType type = Stream.generate(() -> models.type(2))
                .filter(found -> found.count(2) > 3 && found.count(2) <= MOST_VALUES)
                .findFirst()
                .orElseThrow();
        int depth = IntStream.rangeClosed(2, DEEPEST)
                .filter(tried -> type.count(tried) <= MOST_VALUES)
                .max()
                .orElseThrow();
        List<ModelTerm> values = type.values(depth);
        List<Row> rows = new ArrayList<>(DataModels.several(
                1 + generator.choose(8),
                () -> new Row(
                        models.pattern(type, 1 + generator.choose(depth)),
                        generator.choose(5) == 0 ? Optional.of(generator.choose(2) == 0) : Optional.empty())));
        // Until nothing is missed, with no `_` to do it, so that complete matches are as intricate as the others.
        while (true) {
            String text = "def pick(it: " + type.text() + "): String = it match {\n" + arms(rows, models) + "}\n"
                    + generator.declarations() + "\n";
            List<ModelTerm> missed = values.stream()
                    .filter(value -> rows.stream().noneMatch(row -> row.covers(value)))
                    .toList();
            checkAgrees(text, rows, values, missed);
            if (missed.isEmpty()) {
                enginesAgree(text + "val all: List[" + type.text() + "] = " + values + "\nmain =", rows, values);
                return;
            }
            for (ModelTerm value : missed.subList(0, (missed.size() * 3 + 3) / 4)) {
                if (rows.stream().noneMatch(row -> row.covers(value))) {
                    rows.add(new Row(
                            Stream.generate(() -> models.pattern(type, depth))
                                    .filter(pattern -> pattern.fits(value))
                                    .findFirst()
                                    .orElseThrow(),
                            Optional.empty()));
                }
            }
        }
    }

    /** One to a line. Each gives its index and its variables. */
    private static String arms(List<Row> rows, DataModels models) {
        return Streams.mapWithIndex(
                        rows.stream(),
                        (row, index) -> "case " + models.text(row.pattern())
                                + row.guard()
                                        .map(holds -> holds ? " if 0 < 1" : " if 1 < 0")
                                        .orElse("") + " => \"" + index + "\""
                                + String.join(
                                        "", Mapping.of(row.pattern().variables(), name -> " + Text.of(" + name + ")"))
                                + "\n")
                .collect(Collectors.joining());
    }

    private void checkAgrees(String text, List<Row> rows, List<ModelTerm> values, List<ModelTerm> missed) {
        List<String> expected = new ArrayList<>(missed.isEmpty() ? List.of() : List.of("1: incomplete-match"));
        List<ModelTerm> left = new ArrayList<>(values);
        for (int i = 0; i < rows.size(); i++) {
            if (left.stream().noneMatch(rows.get(i).pattern()::fits)) {
                expected.add(i + 2 + ": unreachable-case");
                seen.add("unreachable");
            }
            left.removeIf(rows.get(i)::covers);
        }
        seen.add(missed.isEmpty() ? "complete" : "incomplete");
        List<Diagnostic> found = Programs.of(text).diagnostics();
        assertEquals(
                expected,
                Mapping.of(
                        found, each -> each.span().line() + ": " + each.code().id()),
                text);
        if (!missed.isEmpty()) {
            String named = found.get(0).message().replace("`match`", "").split("`")[1];
            List<ModelTerm> meant = values.stream().filter(parsed(named)::fits).toList();
            assertTrue(!meant.isEmpty() && missed.containsAll(meant), () -> named + " is not missed by\n" + text);
        }
    }

    /** The values are in their order, so they test comparing too. */
    private static void enginesAgree(String preamble, List<Row> rows, List<ModelTerm> values) {
        List<String> taken = Mapping.of(values, value -> {
            int index = Iterables.indexOf(
                    rows, row -> row.guard().orElse(true) && row.pattern().fits(value));
            return StringLiterals.quote(index
                    + Joiner.on("").join(rows.get(index).pattern().take(value).orElseThrow()));
        });
        assertAll(
                preamble,
                new Answers(preamble)
                        .add("all.map(pick)", taken)
                        .add("all.zip(all.drop(1)).filter(fun((a, b)) => a >= b || a != a)", "[]")::verify);
    }

    private static ModelTerm parsed(String pattern) {
        EocResource resource =
                Loader.standalone().parseText("<pattern>", "main = 0 match { case " + pattern + " => 0 }");
        return term(EcoreUtil2.getAllContentsOfType(resource.program(), Arm.class)
                .get(0)
                .getPattern());
    }

    private static ModelTerm term(Pattern node) {
        List<ModelTerm> parts = Mapping.of(EcoreUtil2.typeSelect(node.eContents(), Pattern.class), MatchesTest::term);
        if (node instanceof ListPattern list) {
            ModelTerm rest = list.getRest() == null ? ModelTerm.of("Nil") : Iterables.getLast(parts);
            for (ModelTerm item : Lists.reverse(parts.subList(0, list.getParts().size()))) {
                rest = ModelTerm.of("Cons", item, rest);
            }
            return rest;
        }
        return new ModelTerm(
                node instanceof NamePattern name
                        ? name.getName()
                        : parts.isEmpty() ? NodeModelUtils.getTokenText(NodeModelUtils.getNode(node)) : "",
                parts);
    }
}
