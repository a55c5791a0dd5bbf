package org.eoc.lang.tests.library;

import static org.eoc.lang.core.StringLiterals.quote;

import com.google.common.base.Splitter;
import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.tests.support.Answers;
import org.junit.jupiter.api.Test;

/** The library gives what Java's own collections, strings and fractions give, on random input and on both engines. */
class LibraryModelsTest {
    /** The last two are in one order as code points, and in the other as UTF-16. */
    private static final List<String> LETTERS = List.of("a", "a", "I", " ", "ß", "\uFF5E", "😀");

    private final Random random = new Random(2025);

    private List<Integer> numbers(int most) {
        return random.ints(random.nextInt(most + 1), -9, 10).boxed().toList();
    }

    private static String option(Optional<?> value) {
        return value.map(found -> "Some(" + found + ")").orElse("None");
    }

    private static String pair(Object first, Object second) {
        return "(" + first + ", " + second + ")";
    }

    private static String collection(String name, Stream<?> items) {
        return items.map(Object::toString).collect(Collectors.joining(", ", name + "(", ")"));
    }

    private static String map(Map<?, ?> model) {
        return collection("Map", model.entrySet().stream().map(entry -> pair(entry.getKey(), entry.getValue())));
    }

    @Test
    void aMapIsATreeMap() {
        Answers answers = new Answers("main = do cell = State.new(emptyMap[Int, Int]());\n"
                + "do def kept(map: Map[Int, Int]): Map[Int, Int] = do cell.set(map); map;");
        TreeMap<Integer, Integer> model = new TreeMap<>();
        for (int i = 0; i < 150; i++) {
            int key = random.nextInt(24) - 8;
            // It fills up at first, and then empties, so that the tree turns both ways.
            String change =
                    switch (random.nextInt(i < 80 ? 3 : 12)) {
                        case 0 -> {
                            model.put(key, i);
                            yield "put(" + key + ", " + i + ")";
                        }
                        case 1 -> {
                            model.put(key, model.getOrDefault(key, 7) * 2);
                            yield "update(" + key + ", 7, fun(old) => old * 2)";
                        }
                        default -> {
                            model.remove(key);
                            yield "remove(" + key + ")";
                        }
                    };
            answers.add("kept(cell.get()." + change + ")", map(model));
            if (i % 10 == 0) {
                answers.add("cell.get().get(3)", option(Optional.ofNullable(model.get(3))))
                        .add("cell.get().size()", model.size())
                        .add("(cell.get().keys(), cell.get().values())", pair(model.keySet(), model.values()));
            }
        }
        answers.verify();
    }

    @Test
    void setsAndListsAreThoseOfJava() {
        Answers answers = new Answers("def ints(items: List[Int]): List[Int] = items\nmain =");
        for (int i = 0; i < 15; i++) {
            List<Integer> items = numbers(i);
            List<Integer> others = numbers(i);
            String list = "ints(" + items + ")";
            String other = "(ints(" + others + ").toSet())";
            Set<Integer> set = new TreeSet<>(items);
            int index = random.nextInt(items.size() + 3) - 1;
            int cut = Math.max(0, Math.min(index, items.size()));
            answers.add(
                            list + ".toSet().union" + other,
                            collection(
                                    "Set",
                                    Sets.union(set, Set.copyOf(others)).stream().sorted()))
                    .add(
                            list + ".toSet().intersect" + other,
                            collection("Set", set.stream().filter(others::contains)))
                    .add(
                            list + ".toSet() - " + other,
                            collection("Set", Sets.difference(set, Set.copyOf(others)).stream()))
                    .add(list + ".sorted()", items.stream().sorted().toList())
                    .add(
                            list + ".sortBy(fun(n) => n % 3)",
                            items.stream()
                                    .sorted(Comparator.comparing(n -> Math.floorMod(n, 3)))
                                    .toList())
                    .add(
                            list + ".groupBy(fun(n) => n % 3)",
                            map(items.stream()
                                    .collect(Collectors.groupingBy(
                                            n -> Math.floorMod(n, 3), TreeMap::new, Collectors.toList()))))
                    .add(list + ".distinct()", items.stream().distinct().toList())
                    .add(list + ".min()", option(items.stream().min(Integer::compare)))
                    .add(list + ".max()", option(items.stream().max(Integer::compare)))
                    .add(list + ".take(" + index + ")", items.subList(0, cut))
                    .add(list + ".drop(" + index + ")", items.subList(cut, items.size()))
                    .add(
                            list + ".at(" + index + ")",
                            option(items.stream().skip(cut).findFirst().filter(any -> index >= 0)))
                    .add(
                            list + ".zip(" + others + ")",
                            Streams.zip(items.stream(), others.stream(), LibraryModelsTest::pair)
                                    .toList());
        }
        answers.verify();
    }

    private List<String> letters(int most) {
        return random.ints(random.nextInt(most + 1), 0, LETTERS.size())
                .mapToObj(LETTERS::get)
                .toList();
    }

    @Test
    void stringsCountCodePoints() {
        Answers answers = new Answers();
        for (int i = 0; i < 30; i++) {
            List<String> letters = letters(6);
            List<String> ofPart = letters(2);
            String text = String.join("", letters);
            String part = String.join("", ofPart);
            String both = quote(text) + ".%s(" + quote(part) + ")";
            List<String> pieces = part.isEmpty() ? letters : Splitter.on(part).splitToList(text);
            answers.add(quote(text) + ".chars()", Mapping.of(letters, StringLiterals::quote))
                    .add(both.formatted("split"), Mapping.of(pieces, StringLiterals::quote))
                    .add(
                            both.formatted("indexOf"),
                            option(Optional.of(Collections.indexOfSubList(letters, ofPart))
                                    .filter(at -> at >= 0)))
                    .add(both.formatted("contains"), truth(text.contains(part)))
                    .add(both.formatted("startsWith"), truth(text.startsWith(part)))
                    .add(both.formatted("endsWith"), truth(text.endsWith(part)))
                    .add(quote(text) + ".replace(\"a\", " + quote(part) + ")", quote(text.replace("a", part)))
                    .add(quote(text) + ".trim().toUpper()", quote(text.strip().toUpperCase(Locale.ROOT)))
                    .add(
                            quote(text) + ".toLower().repeat(" + i % 4 + ")",
                            quote(text.toLowerCase(Locale.ROOT).repeat(i % 4)))
                    .add(
                            "[" + quote(text) + "] < [" + quote(part) + "]",
                            truth(Arrays.compare(
                                            text.codePoints().toArray(),
                                            part.codePoints().toArray())
                                    < 0));
        }
        answers.verify();
    }

    private static String truth(boolean holds) {
        return holds ? "True" : "False";
    }

    /** Now and then past 64 bits. */
    private BigFraction fraction() {
        return BigFraction.of(
                BigInteger.valueOf(random.nextInt(25) - 12).shiftLeft(random.nextInt(2) * 62),
                BigInteger.valueOf(1 + random.nextInt(12)));
    }

    private static String written(BigFraction number) {
        return "(" + number.getNumerator() + ".0 / " + number.getDenominator() + ")";
    }

    private static String shown(BigFraction number) {
        BigInteger denominator = number.getDenominator().abs();
        return number.getNumerator().abs().multiply(BigInteger.valueOf(number.signum()))
                + (denominator.equals(BigInteger.ONE) ? "" : "/" + denominator);
    }

    @Test
    void rationalsAreExact() {
        Answers answers = new Answers();
        for (int i = 0; i < 25; i++) {
            BigFraction a = fraction();
            BigFraction b = fraction();
            String both = written(a) + " %s " + written(b);
            int order = a.subtract(b).signum();
            answers.add(both.formatted("+"), shown(a.add(b)))
                    .add(both.formatted("-"), shown(a.subtract(b)))
                    .add(both.formatted("*"), shown(a.multiply(b)))
                    .add(
                            "attempt(fun() => " + both.formatted("/") + ")",
                            b.signum() == 0 ? "None" : "Some(" + shown(a.divide(b)) + ")")
                    .add(both.formatted("<"), truth(order < 0))
                    .add(both.formatted(">="), truth(order >= 0))
                    .add("[" + both.formatted("] <= [") + "]", truth(order <= 0))
                    .add(written(a) + ".abs()", shown(a.abs()))
                    .add(written(a) + ".floor()", a.bigDecimalValue(0, RoundingMode.FLOOR));
        }
        answers.verify();
    }
}
