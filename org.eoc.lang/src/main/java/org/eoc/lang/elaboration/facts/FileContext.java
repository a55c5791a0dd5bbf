package org.eoc.lang.elaboration.facts;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.rules.CyclicEffectException;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Ranges;

/** The file that is being elaborated, the rules that it is held to, and what has been learnt of it so far. */
public record FileContext(
        EocResource resource,
        Prelude prelude,
        Rules rules,
        TypeTable table,
        Culprits culprits,
        Map<EObject, List<Finding>> findings) {
    public static FileContext of(EocResource resource, Prelude prelude) {
        Rules rules = new Rules();
        return new FileContext(resource, prelude, rules, new TypeTable(), new Culprits(rules), new LinkedHashMap<>());
    }

    public Span span(EObject node) {
        return resource.ranges().of(node);
    }

    public Span nameSpan(EObject node) {
        return resource.ranges().ofName(node);
    }

    public Place place(EObject node) {
        return new Place(node, span(node));
    }

    public Place place(EObject node, EStructuralFeature feature) {
        return new Place(node, Optional.of(feature), resource.ranges().of(node, feature));
    }

    public Place namePlace(EObject node) {
        return new Place(node, Ranges.nameFeature(node), nameSpan(node));
    }

    public boolean isSubtype(Type sub, Type sup) {
        return rules.subtyping().isSubtype(sub, sup);
    }

    public void note(EObject node, Finding finding) {
        findings.computeIfAbsent(node, first -> new ArrayList<>()).add(finding);
    }

    /** The node's findings of one kind. */
    public <T extends Finding> List<T> found(EObject node, Class<T> kind) {
        List<Finding> all = findings.get(node);
        return all == null ? List.of() : ImmutableList.copyOf(Iterables.filter(all, kind));
    }

    public boolean found(EObject node, Finding.Gap gap) {
        return findings.getOrDefault(node, List.of()).contains(gap);
    }

    /** Whether the expression's type is below the required one. If not, that is noted. */
    public boolean conforms(Expr node, Type actual, Type required) {
        boolean conforms = isSubtype(actual, required);
        if (!conforms && node != null) {
            note(node, new Finding.Mismatch(actual, required));
        }
        return conforms;
    }

    /** The result of the work. If it meets a simplification that never ends, that is noted, and there is none. */
    public <T> Optional<T> simplifying(Place place, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (CyclicEffectException endless) {
            note(place.element(), new Finding.Endless(place, endless));
            return Optional.empty();
        }
    }
}
