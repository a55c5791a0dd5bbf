package org.eoc.lang.tests.soundness;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * Rationals and other small sugar, what inference has to wait for, and the library. In a form, @ is a body with the Int
 * #.
 */
final class LibraryProductions implements Productions {
    private static final Map<Feature, List<String>> FORMS = new EnumMap<>(Map.of(
            Feature.RATIONAL,
                    List.of(
                            "do # = 2; (0.25 * @ + 1.0 / 3).numerator()",
                                    "do # = 2; (@ / (1.5 - 1.5 * Search.range(1, 2))).floor()",
                            "do # = 2; (if Chooser.choose() then @ else 0.5).denominator()",
                                    "do # = 2; [0.5, @].max().getOrElse(1).floor()"),
            Feature.IF_WITHOUT_ELSE,
                    List.of(
                            "do # = Search.range(1, 2); do if # > 1 then Console.println(\"n = \" + @); #",
                            "do # = 1; do if Chooser.choose() then if # < @ then E1.throw(); #"),
            Feature.STRING_PLUS, List.of("do # = 3; (\"n\" + @ + (#, [Some(0.5)], ()) + \"\\r\").length()"),
            Feature.WILDCARD_TYPE,
                    List.of(
                            "[1].map[Int, _](fun(#) => @).sum()",
                            "do # = 1; do #p: (_, List[_]) = (@, [2]); #p.first() + #p.second().sum()",
                            "do # = 1; do #n = @; Box[_] { def get() = #n }.get()"),
            Feature.OPEN_SEED,
                    List.of(
                            "[1, 2].fold([], fun(#s, #) => #s.prepend(@)).map(fun(n) => n + 1).sum()",
                            "do # = 1; [].append([@]).sum() + 1",
                            "[1].fold((0, None), fun((#n, _), #) => (#n + 1, Some(@))).second().getOrElse(0) + 1",
                            "[1].fold(emptyMap(), fun(#m, #) => #m.put(#, [@])).values().map(fun(ns) =>"
                                    + " ns.sum()).sum()"),
            Feature.JOINED_FUNCTIONS,
                    List.of(
                            "do # = 1; [fun() => @, fun() => Ask2.ask(#)].map(fun(f) => f()).sum()",
                            "do # = 1; [(if Chooser.choose() then { def n(): Int = @  def more() = 1 } else { def n()"
                                    + " = E2.throw[Int]() }).n()].sum()"),
            Feature.BARE_RECEIVER,
                    List.of(
                            "collect(fun() => [1, 2].forEach(fun(#) => Yield.yield(@))).sum()",
                            "do # = 1; try (do Yield.yield(@); Source.next() + 1) with { continue Yield[Int].yield(_)"
                                    + " => ()  continue Source[Int].next() => [#].sum() }"),
            Feature.INHERITED_TYPE_PARAMETER,
                    List.of("do # = 1; Some[Int] { def value() = #  def match(cases) = cases.some(#) } match { case"
                            + " Some(_) => @  case None => 0 }"),
            Feature.LIBRARY,
                    List.of(
                            "[2, 1].sortBy(fun(#) => @).first().getOrElse(0)",
                            "[2, 1].groupBy(fun(#) => @).size()",
                            "[2, 1].count(fun(#) => @ < 2)",
                            "[(1, 2)].toMap().update(1, 0, fun(#) => @).values().sum()",
                            "do # = uniform([1, 2]); do observe(# < 2 || flip(0.25)); @",
                            "do # = weighted([(1, 1), (0.5, 2)]); @",
                            "do # = solutions(fun() => Search.range(1, 2)).sum(); @",
                            "do # = 1; do repeat(2, fun() => @); #",
                            "do # = \"a,b\".split(\",\").toSet().size(); @")));

    private final Grammar grammar;

    LibraryProductions(Grammar grammar) {
        this.grammar = grammar;
    }

    @Override
    public List<Production> all() {
        return List.of(new Production(6, this::form));
    }

    private String form(Scope scope) {
        Feature feature = grammar.any(List.copyOf(FORMS.keySet()));
        grammar.note(feature);
        String name = grammar.fresh("l");
        return grammar.any(FORMS.get(feature)).replace("#", name).replace("@", grammar.number(scope.with(name)));
    }
}
