package org.eoc.benchmarks;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The file that the front end is measured on. */
final class SampleProgram {
    private static final int LINES_PER_UNIT = 10;

    private SampleProgram() {}

    /**
     * Each unit has a hierarchy, a generic method, an {@code if}, a {@code fun} and a handler, and calls the unit
     * before it.
     */
    static String of(int lines) {
        return "type U0 { def run(n: Int): Int ! Chooser = n }\n"
                + IntStream.rangeClosed(1, lines / LINES_PER_UNIT)
                        .mapToObj(i -> """
                            type E# <: Exception
                            /** Unit #. */
                            type U# {
                              def check(n: Int): Int ! E#.throw = if n < 0 then E#.throw() else n + #
                              def twice[F <: (Int) -> Int](f: F, n: Int): Int ! F.apply = f(f(n))
                              def run(n: Int): Int ! Chooser =
                                do xs = [n, n + 1].map(fun(k: Int) => k * 2);
                                try this.twice(fun(k: Int) => this.check(k), xs.size() + U@.run(n))
                                with { stop E#.throw() => if Chooser.choose() then 0 else 1 }
                            }
                            """.replace("#", Integer.toString(i)).replace("@", Integer.toString(i - 1)))
                        .collect(Collectors.joining());
    }
}
