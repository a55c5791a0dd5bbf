package org.eoc.lang.tests.library;

import java.util.List;
import java.util.stream.IntStream;
import org.eoc.lang.tests.support.Answers;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Nothing in the library needs a stack, or more than about linear time. The stepper is slow, so its values are shorter.
 */
class LongValuesTest {
    private static final String PREAMBLE = """
        data Chain { case End  case Link(rest: Chain, n: Int) }
        def chain(items: List[Int], last: Int): Chain = items.fold(Link(End, last), fun(rest, _) => Link(rest, 0))
        main = do n = %d; do xs = 1.to(n);\
        """;

    @ParameterizedTest
    @CsvSource({"fast, 1000000", "reference, 300"})
    void comparingAndPrinting(String engine, int n) {
        new Answers(PREAMBLE.formatted(n))
                .add("(xs == 1.to(n), xs < 1.to(n + 1))", "(True, True)")
                .add("xs", IntStream.rangeClosed(1, n).boxed().toList())
                .add("(chain(xs, 1) == chain(xs, 1), chain(xs, 2) > chain(xs, 1))", "(True, True)")
                .add("chain(xs, 1)", "Link(".repeat(n + 1) + "End, 1)" + ", 0)".repeat(n))
                .add("Some(n.toNat()) < Some((n + 1).toNat())", "True")
                .verify(List.of(engine));
    }

    @ParameterizedTest
    @CsvSource({"fast, 1000000", "reference, 50"})
    void everyMethodThatTakesAFunctionOrAList(String engine, int n) {
        Answers answers = new Answers(PREAMBLE.formatted(n) + " do set = xs.toSet(); do total = n * (n + 1) / 2;");
        """
        (xs + xs).size() == 2 * n && xs.last() == Some(n) && xs.at(n - 1) == Some(n)
        xs.take(n) == xs && xs.drop(n - 1) == [n] && xs.reverse().first() == Some(n)
        xs.find(fun(x) => x == n) == Some(n) && xs.exists(fun(x) => x == n) && xs.forAll(fun(x) => x > 0)
        xs.map(fun(x) => x).filter(fun(x) => x > 0).flatMap(fun(x) => [x]) == xs && [1].flatMap(fun(_) => xs) == xs
        xs.zip(xs).last() == Some((n, n)) && xs.indexed().last() == Some((n - 1, n))
        xs.count(fun(x) => x > 1) == n - 1 && xs.partition(fun(x) => x < n).second() == [n]
        xs.foldRight(0, fun(x, sum) => x + sum) == total && xs.sum() == total
        xs.map(fun(_) => 0.5).sum() == n / 2 && xs.map(fun(_) => "a").join(",").split(",").size() == n
        xs.reverse().sorted() == xs && xs.sortBy(fun(x) => x % 2).first() == Some(2)
        xs.groupBy(fun(x) => x % 2).values().map(fun(group) => group.size()) == [n / 2, n / 2]
        xs.contains(n) && xs.min() == Some(1) && xs.max() == Some(n)
        xs.map(fun(x) => x % 9).distinct().size() == 9 && xs.map(fun(x) => (x % 9, x)).toMap().get(n % 9) == Some(n)
        set.toList() == xs && set.union([0].toSet()).size() == n + 1 && (set - [1].toSet()).size() == n - 1
        collect(fun() => xs.forEach(fun(x) => Yield.yield(x))) == xs && "ab".repeat(n).chars().size() == 2 * n
        do c = State.new(0); do repeat(n, fun() => c.set(c.get() + 1)); c.get() == n
        do c = State.new(0); do while(fun() => c.get() < n, fun() => c.set(c.get() + 1)); c.get() == n
        solutions(fun() => Search.range(1, n)) == xs
        try uniform(xs) == n with { continue Search.range(_, last) => last }
        try weighted(xs.map(fun(x) => (1.0, x))) == n with { continue Random.flip(_, _) => False }
        """.lines().forEach(claim -> answers.add(claim, "True"));
        answers.verify(List.of(engine));
    }
}
