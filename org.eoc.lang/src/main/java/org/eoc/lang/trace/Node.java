package org.eoc.lang.trace;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TermText;
import org.eoc.lang.core.Value;
import org.eoc.lang.monad.Heap;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.Context;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reduction.Stepper;
import org.eoc.lang.reference.Branch;

/**
 * One configuration of a run that is being watched.
 *
 * @param step how many steps lead to it
 * @param weight its probability, where the monad has probabilities
 * @param previous null for the first
 * @param label what the monad says of the branch; may be empty
 */
public record Node(Segment segment, int step, Branch branch, BigFraction weight, Node previous, String label) {
    /** Beyond this many enclosing frames, a term is cut off. */
    private static final int MOST_FRAMES = 40;

    public Optional<Configuration.Running> running() {
        return branch.running();
    }

    /** The same configuration in a later round, where the monad may say something else of it. */
    Node labelled(String text) {
        return text.equals(label) ? this : new Node(segment, step, branch, weight, previous, text);
    }

    /** The rule that did the work; the others carry it through the context. */
    public Optional<Rule> axiom() {
        return Optional.ofNullable(Iterables.getLast(branch.rules(), null));
    }

    /** The whole derivation of the step that led here, from the root down. */
    public List<Rule> derivation() {
        return previous == null
                ? List.of()
                : Stepper.derivation(previous.running().orElseThrow(), branch.rules());
    }

    /** The nodes that its step leads to, as far as the tree has grown. */
    public List<Node> successors() {
        return this == segment.last()
                ? segment.edges().stream().map(edge -> edge.target().first()).toList()
                : List.of(segment.get(step - segment.first().step() + 1));
    }

    /** As in {@code do×2, pure, invk}. */
    public static String describe(List<Rule> derivation) {
        List<String> parts = new ArrayList<>();
        for (int start = 0, end = 0; start < derivation.size(); start = end) {
            while (end < derivation.size() && derivation.get(end) == derivation.get(start)) {
                end++;
            }
            parts.add(derivation.get(start).id() + (end - start > 1 ? "×" + (end - start) : ""));
        }
        return String.join(", ", parts);
    }

    /** The configuration as text. If it is still running, its redex is marked. */
    public TermPrinter.Marked text(TermText printer, boolean whole) {
        if (running().isEmpty()) {
            return new TermPrinter.Marked(ending(printer::of), 0, 0);
        }
        Configuration.Running running = running().get();
        Computation term = running.redex();
        Context frame = running.context();
        for (int shown = 0; !frame.isEmpty() && (whole || shown < MOST_FRAMES); shown++, frame = frame.outer()) {
            term = frame.plugInnermost(term);
        }
        TermPrinter.Marked text = printer.of(term, running.focus());
        return frame.isEmpty()
                ? text
                : new TermPrinter.Marked("… " + text.text() + " …", text.start() + 2, text.end() + 2);
    }

    public TermPrinter.Marked briefText() {
        return text(segment.writer(), false);
    }

    /** For a branch that has ended. */
    public String ending(Function<Value, String> print) {
        if (branch.configuration() instanceof Configuration.Thrown thrown) {
            return "(raised " + print.apply(thrown.exception()) + ")";
        }
        return branch.configuration() instanceof Configuration.Result result ? print.apply(result.value()) : "(wrong)";
    }

    /** The branch's cells and output, if it has any. */
    public String world() {
        Heap<Value> heap = branch.world().heap();
        String output = branch.world().output().text();
        return Stream.concat(
                        IntStream.range(0, heap.size())
                                .mapToObj(address ->
                                        "#" + address + " = " + segment.writer().of(heap.get(address))),
                        Stream.of(output)
                                .filter(text -> !text.isEmpty())
                                .map(text -> "output " + StringLiterals.quote(text)))
                .collect(Collectors.joining(", "));
    }

    @Override
    public boolean equals(Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return System.identityHashCode(this);
    }

    @Override
    public String toString() {
        return "step " + step;
    }
}
