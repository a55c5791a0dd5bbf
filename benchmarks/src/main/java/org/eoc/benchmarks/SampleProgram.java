package org.eoc.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The files that the front end is measured on. */
public final class SampleProgram {
    private static final int LINES_PER_UNIT = 10;

    private static final int CHAIN_FILES = 50;
    private static final int CHAIN_LINES = 200;
    private static final String FIRST_UNIT = "type U0 { def run(n: Int): Int ! Chooser = n }\n";

    private SampleProgram() {}

    /** Writes a chain of files into the given folder. Each imports the one before, and calls its last unit. */
    public static void main(String[] arguments) throws IOException {
        int each = CHAIN_LINES / LINES_PER_UNIT;
        for (int i = 0; i < CHAIN_FILES; i++) {
            String head = i == 0 ? FIRST_UNIT : "import \"" + nameOf(i - 1) + "\"\n";
            Files.writeString(Path.of(arguments[0], nameOf(i)), head + units(i * each + 1, (i + 1) * each));
        }
    }

    private static String nameOf(int file) {
        return String.format(Locale.ROOT, "part%02d.eoc", file);
    }

    static String of(int lines) {
        return FIRST_UNIT + units(1, lines / LINES_PER_UNIT);
    }

    /**
     * Each unit has a hierarchy, a generic method, an {@code if}, a {@code fun} and a handler, and calls the unit
     * before it.
     */
    private static String units(int first, int last) {
        return IntStream.rangeClosed(first, last)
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
