package org.eoc.lang.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eoc.lang.elaboration.facts.Definition;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;

/** How one {@code test} went. It has passed if it has no failure. */
public record TestResult(Definition test, Duration time, Optional<Failure> failure) {
    /**
     * Why a test failed.
     *
     * @param choices those of the branch that failed, in order
     * @param output what that branch printed
     */
    public record Failure(String reason, List<String> choices, String output, Optional<Comparison> comparison) {
        Failure(String reason) {
            this(reason, List.of(), "", Optional.empty());
        }

        /** For a person. {@code places} words a place. */
        public List<String> lines(Function<Span, String> places) {
            List<String> lines =
                    new ArrayList<>(reason.lines().map(String::strip).toList());
            choices.forEach(choice -> lines.add("choice: " + choice));
            output.lines().forEach(line -> lines.add("output: " + line));
            comparison.ifPresent(found -> lines.addAll(List.of(
                    places.apply(found.place()) + ": "
                            + Wording.code(found.place().text().replaceAll("\\s+", " ")) + " is False",
                    "  left:  " + found.left(),
                    "  right: " + found.right())));
            return lines;
        }
    }

    /** The comparison whose {@code False} was the test's result, with its sides as a run prints them. */
    public record Comparison(Span place, String left, String right) {}

    public boolean passed() {
        return failure.isEmpty();
    }
}
