package org.eoc.lang.run.outcome;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.monad.Line;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.Operation;
import org.eoc.lang.reduction.Arithmetic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;

/**
 * How one branch ended.
 *
 * @param value the value or the exception, as a run prints it; empty for a branch that went wrong
 * @param output what the branch printed under {@code output}
 * @param isUnit whether the value is the prelude's {@code Unit}
 * @param fault why the branch went wrong
 * @param label what the monad says of the branch; may be empty
 */
public record Outcome(Status status, String value, String output, boolean isUnit, Optional<Fault> fault, String label) {
    /** Integers first, ascending, then the rest by code point. */
    public static final Comparator<Outcome> IN_PRINTED_ORDER = Comparator.comparing(
                    Outcome::integer, Comparator.nullsLast(Comparator.<BigInteger>naturalOrder()))
            .thenComparing(Outcome::text, TypePrinter.BY_CODE_POINT);

    /** The three ways to end. */
    public enum Status {
        VALUE,
        RAISED,
        WRONG
    }

    /** A call that the monad could not interpret, and its place. */
    public record Fault(Span site, String message) {}

    public static Outcome value(String text, String output, boolean isUnit) {
        return new Outcome(Status.VALUE, text, output, isUnit, Optional.empty(), "");
    }

    public static Outcome raised(String exception, String output) {
        return new Outcome(Status.RAISED, exception, output, false, Optional.empty(), "");
    }

    public static Outcome wrong(Call call, Span site, MonadStack monad, Prelude prelude, String output) {
        List<NominalType> parents =
                call.receiver().unfolded() instanceof ObjectValue object ? object.parents() : List.of();
        Optional<Operation> operation = Operation.of(parents, call.method(), prelude);
        String reason = operation.flatMap(monad::interpreterOf).isPresent()
                ? " has no meaning: a probability is a fraction from 0 to 1"
                : " reached no handler, and the monad `" + monad + "` does not interpret it";
        return new Outcome(
                Status.WRONG,
                "",
                output,
                false,
                Optional.of(new Fault(site, Wording.code(TermPrinter.print(call)) + reason)),
                "");
    }

    /** What an observed line prints, given the outcome of its task. Empty while that is running. */
    public static <T> Optional<Outcome> of(Line<T> line, Function<T, Optional<Outcome>> ofTask) {
        return line.task().isEmpty()
                ? Optional.of(value(line.label(), "", false))
                : line.task()
                        .flatMap(ofTask)
                        .map(own ->
                                new Outcome(own.status, own.value, own.output, own.isUnit, own.fault, line.label()));
    }

    /** The line that a run prints. */
    public String text() {
        String ending = (label.isEmpty() ? "" : label + ": ")
                + switch (status) {
                    case VALUE -> value;
                    case RAISED -> "(raised " + value + ")";
                    case WRONG -> "(wrong)";
                };
        return output.isEmpty() ? ending : ending + " (output " + StringLiterals.quote(output) + ")";
    }

    private BigInteger integer() {
        return status == Status.VALUE ? Arithmetic.parseInt(value).orElse(null) : null;
    }
}
