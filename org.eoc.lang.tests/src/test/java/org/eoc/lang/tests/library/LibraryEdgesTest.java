package org.eoc.lang.tests.library;

import org.eoc.lang.tests.support.Answers;
import org.junit.jupiter.api.Test;

/** What the library's documents say of the empty, the negative and the order of calls, on both engines. */
class LibraryEdgesTest {
    /** {@code calls} gives the items on which the body called {@code seen}, in order. */
    private final Answers answers = new Answers("""
        def seen(n: Int): Int ! Yield[Int] = do Yield.yield(n); n
        def calls(body: () -> Object ! Yield[Int]): List[Int] ! State = collect(body)
        val none: List[Int] = []
        val nothing: Option[Int] = None
        main =\
        """);

    @Test
    void listsAndOptions() {
        answers.addAll("""
            (none.first(), none.last(), none.find(fun(n) => True)) ==> (None, None, None)
            ([1, 2].first(), [1, 2].last(), [1, 2].find(fun(n) => n > 1)) ==> (Some(1), Some(2), Some(2))
            (none.exists(fun(n) => True), none.forAll(fun(n) => False), none.sum()) ==> (False, True, 0)
            ["a", "b"].indexed() ==> [(0, "a"), (1, "b")]
            none.indexed() + [] ==> []
            [1, 2, 3].flatMap(fun(n) => 2.to(n)) ==> [2, 2, 3]
            [1, 2, 3].partition(fun(n) => n != 2) ==> ([1, 3], [2])
            [1, 2, 3].foldRight("", fun(n, later) => later + n) ==> "321"
            ([0.5, 1].sum(), ["a", "", "b"].join("-"), "".chars().join("-")) ==> (3/2, "a--b", "")
            [(1, "a"), (0, "b"), (1, "c")].toMap() ==> Map((0, "b"), (1, "c"))
            ([Some(1)].contains(Some(1)), [Some(1)].contains(None)) ==> (True, False)
            Some(1).filter(fun(n) => n > 1) ==> None
                (nothing.orElse(Some(2)), Some(1).orElse(Some(2))) ==> (Some(2), Some(1))
            (nothing.map(Some), Some(1).flatMap(Some), nothing.toList()) ==> (None, Some(1), [])
            """).verify();
    }

    @Test
    void functionsAreCalledFromTheLeftAndNoMoreThanNeeded() {
        answers.addAll("""
            calls(fun() => [3, 1, 2].find(fun(n) => seen(n) == 1)) ==> [3, 1]
            calls(fun() => [3, 1, 2].exists(fun(n) => seen(n) == 1)) ==> [3, 1]
            calls(fun() => [3, 1, 2].forAll(fun(n) => seen(n) > 1)) ==> [3, 1]
            calls(fun() => [3, 1, 2].count(fun(n) => seen(n) > 1)) ==> [3, 1, 2]
            calls(fun() => [3, 1, 2].partition(fun(n) => seen(n) > 1)) ==> [3, 1, 2]
            calls(fun() => [3, 1, 2].flatMap(fun(n) => [seen(n)])) ==> [3, 1, 2]
            calls(fun() => [3, 1, 2].sortBy(seen)) ==> [3, 1, 2]
            calls(fun() => [3, 1, 2].groupBy(seen)) ==> [3, 1, 2]
            calls(fun() => (nothing.map(seen), Some(1).map(seen))) ==> [1]
            calls(fun() => emptyMap().update("a", 4, seen).update("a", 5, seen)) ==> [4, 4]
            calls(fun() => (repeat(2, fun() => seen(1)), repeat(-1, fun() => seen(2)))) ==> [1, 1]
            calls(fun() => while(fun() => seen(1) > 1, fun() => seen(2))) ==> [1]
            """).verify();
    }

    @Test
    void numbersStringsAndCollections() {
        answers.addAll("""
            (3.to(3), 3.to(2), (-1).to(1)) ==> ([3], [], [-1, 0, 1])
            9223372036854775807.to(9223372036854775808) ==> [9223372036854775807, 9223372036854775808]
            (0.pow(0), 2.pow(-1), (-2).pow(65)) ==> (1, 1, -36893488147419103232)
            (0.gcd(0), (-4).gcd(6), (-9223372036854775808).gcd(0)) ==> (0, 2, 9223372036854775808)
            (3.toRational(), (-0.50).numerator(), (-0.50).denominator()) ==> (3, -1, 2)
            (1 == 1.0, 0.0 == -0.0, 1 / 0.25) ==> (True, True, 4)
            ("".split(","), "".split(""), ",a,".split(",")) ==> ([""], [], ["", "a", ""])
            ("aaa".replace("aa", "b"), "ab".repeat(-1), " \\t\\r\\na b\\n".trim()) ==> ("ba", "", "a b")
            ("😀".startsWith("\\uD83D"), "😀".contains("\\uD83D"), "😀".split("\\uDE00")) ==> (False, False, ["😀"])
            (emptyMap[Int, Int](), emptySet[Int](), [[2, 1].toSet()].toSet()) ==> (Map(), Set(), Set(Set(1, 2)))
            1.to(9).toSet() == 1.to(9).reverse().toSet().add(10).remove(10) ==> True
            ([1, 3].toSet() < [2].toSet(), [(1, 2)].toMap() < [(1, 1)].toMap()) ==> (True, False)
            (emptySet() < [0].toSet(), [0.5, 0.50, -1].toSet()) ==> (True, Set(-1, 1/2))
            """).verify();
    }

    @Test
    void handlers() {
        answers.addAll("""
            (attempt(fun() => 1 / none.size()), attempt(fun() => 1)) ==> (None, Some(1))
            solutions(fun() => (if Chooser.choose() then 10 else 20) + Search.range(1, 2)) ==> [11, 12, 21, 22]
            (solutions(fun() => uniform(none)), solutions(fun() => Search.range(2, 1))) ==> ([], [])
                solutions(fun() => 1) ==> [1]
            infer(fun() => do n = uniform([1, 2, 2, 3]); do observe(n < 3); n) ==> Map((1, 1/3), (2, 2/3))
            infer(fun() => weighted([(0, "a"), (-1, "b"), (0.5, "c"), (1.5, "d")])) ==> Map(("c", 1/4), ("d", 3/4))
            infer(fun() => weighted([(0, "a")])) ==> Map()
                (infer(fun() => flip(1.5)), infer(fun() => flip(-0.5))) ==> (Map(), Map())
            (infer(fun() => flip(0)), infer(fun() => flip(1))) ==> (Map((False, 1)), Map((True, 1)))
            infer(fun() => Chooser.choose() && flip(0.5)) ==> Map((False, 3/4), (True, 1/4))
            infer(fun() => Chooser.choose() || Random.flip(1, 0)) ==> Map((True, 1))
            """).verify();
    }
}
