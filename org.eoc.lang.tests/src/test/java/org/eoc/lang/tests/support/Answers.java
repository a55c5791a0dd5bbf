package org.eoc.lang.tests.support;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eoc.lang.program.CheckedProgram;

/** Expressions with the texts of their values, which one program then works out. */
public final class Answers {
    private final String preamble;
    private final List<String> expressions = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();

    /** The preamble has the declarations, and {@code main =} with what it binds first. */
    public Answers(String preamble) {
        this.preamble = preamble;
    }

    public Answers() {
        this("main =");
    }

    /** The value is compared by its {@code toString}. */
    public Answers add(String expression, Object value) {
        expressions.add(expression);
        expected.add(value.toString());
        return this;
    }

    /** Each line is an expression, {@code ==>}, and its value. */
    public Answers addAll(String table) {
        table.lines().map(line -> line.split(" +==> ", 2)).forEach(row -> add(row[0], row[1]));
        return this;
    }

    public void verify() {
        verify(Runs.ENGINES);
    }

    public void verify(List<String> engines) {
        CheckedProgram program = Programs.valid(expressions.stream()
                .map(expression -> "do Console.println(Text.of(" + expression + "));\n")
                .collect(Collectors.joining("", preamble + "\n", "0")));
        for (String engine : engines) {
            List<String> lines = Runs.lines(program, engine);
            assertEquals("0", lines.get(0), () -> engine + ", after " + (lines.size() - 1) + " answers");
            assertAll(IntStream.range(0, expected.size())
                    .mapToObj(i ->
                            () -> assertEquals(expected.get(i), lines.get(i + 1), engine + ": " + expressions.get(i))));
        }
    }
}
