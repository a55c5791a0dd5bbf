package org.eoc.lang.render;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TermText;
import org.eoc.lang.trace.Node;
import org.eoc.lang.trace.SubjectReduction;
import org.eoc.lang.trace.Trace;

/** A trace as lines of text. Each redex stands between ⟦ and ⟧. */
public final class TraceText {
    private final Trace trace;
    private final Optional<SubjectReduction> verifier;
    private final TermText terms;

    public TraceText(Trace trace, Optional<SubjectReduction> verifier) {
        this.trace = trace;
        this.verifier = verifier;
        this.terms = trace.root().writer();
    }

    public void write(Consumer<String> out) {
        for (int round = 0; round < trace.rounds().size(); round++) {
            List<Node> nodes = trace.rounds().get(round);
            out.accept("step " + round + (nodes.isEmpty() ? ": no branch is left" : ""));
            for (int branch = 0; branch < nodes.size(); branch++) {
                Node node = nodes.get(branch);
                String label = !trace.label(node).isEmpty()
                        ? trace.label(node) + ": "
                        : nodes.size() > 1 ? "#" + (branch + 1) + " " : "";
                out.accept("  " + label + marked(node));
                notes(node, node.step() == round).forEach(note -> out.accept("      " + note));
            }
        }
        if (trace.end() != Trace.End.FINISHED) {
            out.accept("(" + trace.endNote() + ")");
        }
    }

    private String marked(Node node) {
        TermPrinter.Marked term = node.text(terms, false);
        return node.running().isEmpty()
                ? term.text()
                : new StringBuilder(term.text())
                        .insert(term.end(), '⟧')
                        .insert(term.start(), '⟦')
                        .toString();
    }

    private List<String> notes(Node node, boolean isNew) {
        List<String> notes = new ArrayList<>();
        if (isNew && node.previous() != null) {
            notes.add("by " + Node.describe(node.derivation()));
        }
        if (!node.world().isEmpty()) {
            notes.add("with " + node.world());
        }
        verifier.filter(any -> isNew).ifPresent(checks -> {
            SubjectReduction.Verdict verdict = checks.of(node);
            verdict.typing().ifPresent(typing -> notes.add(": " + checks.describe(typing)));
            verdict.raised()
                    .filter(any -> verdict.failure().isEmpty())
                    .ifPresent(raised -> notes.add("raised " + raised + " ≤ " + checks.allowed()));
            verdict.failure().ifPresent(failure -> notes.add("DOES NOT HOLD: " + failure));
        });
        return notes;
    }
}
