package org.eoc.lang.tests.soundness;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eoc.lang.core.Mapping;

/**
 * A value or a pattern, as plain data. The head is a case, a literal, {@code _}, or a variable, which starts with
 * {@code v}. A tuple's head is empty.
 */
record ModelTerm(String head, List<ModelTerm> parts) {
    static final ModelTerm ANYTHING = of("_");

    static ModelTerm of(String head, ModelTerm... parts) {
        return new ModelTerm(head, List.of(parts));
    }

    private boolean isVariable() {
        return head.startsWith("v");
    }

    /** The parts of the value that the variables of this pattern take, from the left. Empty if it does not fit. */
    Optional<List<ModelTerm>> take(ModelTerm value) {
        if (isVariable() || equals(ANYTHING)) {
            return Optional.of(isVariable() ? List.of(value) : List.of());
        }
        if (!head.equals(value.head)) {
            return Optional.empty();
        }
        List<ModelTerm> taken = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            Optional<List<ModelTerm>> ofPart = parts.get(i).take(value.parts.get(i));
            if (ofPart.isEmpty()) {
                return ofPart;
            }
            taken.addAll(ofPart.get());
        }
        return Optional.of(taken);
    }

    boolean fits(ModelTerm value) {
        return take(value).isPresent();
    }

    List<String> variables() {
        return isVariable()
                ? List.of(head)
                : parts.stream().flatMap(part -> part.variables().stream()).toList();
    }

    /** As source text. Each list is in brackets, or spelt with its cases, as the supplier says. */
    String text(BooleanSupplier inBrackets) {
        List<ModelTerm> items = new ArrayList<>();
        ModelTerm rest = this;
        while (rest.head.equals("Cons")) {
            items.add(rest.parts.get(0));
            rest = rest.parts.get(1);
        }
        boolean ends = rest.head.equals("Nil");
        if ((ends || !items.isEmpty()) && inBrackets.getAsBoolean()) {
            return "[" + texts(items, inBrackets) + (ends ? "" : ", ..." + rest.head) + "]";
        }
        return parts.isEmpty() ? head : head + "(" + texts(parts, inBrackets) + ")";
    }

    private static String texts(List<ModelTerm> terms, BooleanSupplier inBrackets) {
        return String.join(", ", Mapping.of(terms, term -> term.text(inBrackets)));
    }

    /** As a run prints it. */
    @Override
    public String toString() {
        return text(() -> true);
    }
}
