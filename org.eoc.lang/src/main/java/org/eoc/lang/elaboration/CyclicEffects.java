package org.eoc.lang.elaboration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.eoc.CallAtom;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.CyclicEffectException;
import org.eoc.lang.source.Code;
import org.eoc.lang.source.Span;

/**
 * Reports simplifications that never end. Where an annotation closes the cycle by itself, only that one is at fault.
 */
final class CyclicEffects {
    private final Elaborator file;
    private final Map<Set<String>, List<Occurrence>> byCycle = new LinkedHashMap<>();

    private record Occurrence(Span span, String chain, boolean closesCycle) {}

    CyclicEffects(Elaborator file) {
        this.file = file;
    }

    /** The result of the work, or empty if it met an endless simplification. */
    <T> Optional<T> guard(EObject node, Span span, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (CyclicEffectException endless) {
            Set<String> members = endless.chain().stream()
                    .flatMap(call -> Ancestors.of(call.receiver().parents()).stream()
                            .map(type -> type.declaration() + "." + call.method()))
                    .collect(Collectors.toSet());
            boolean closes = node instanceof CallAtom
                    && node.eContainer().eContainer() instanceof Method method
                    && method.eContainer() instanceof TypeDecl owner
                    && members.contains(owner.getName() + "." + method.getName());
            byCycle.computeIfAbsent(members, key -> new ArrayList<>())
                    .add(new Occurrence(span, endless.getMessage(), closes));
            return Optional.empty();
        }
    }

    void report() {
        for (List<Occurrence> occurrences : byCycle.values()) {
            Optional<Occurrence> culprit = occurrences.stream()
                    .filter(Occurrence::closesCycle)
                    .min(Comparator.comparing(Occurrence::span, Span.IN_SOURCE_ORDER));
            for (Occurrence occurrence : culprit.map(List::of).orElse(occurrences)) {
                file.report(
                        Code.CYCLIC_EFFECT, occurrence.span(), "this effect never simplifies: " + occurrence.chain());
            }
        }
    }
}
