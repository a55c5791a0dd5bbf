package org.eoc.lang.elaboration.facts;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.eoc.Expr;
import org.eoc.lang.rules.CyclicEffectException;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.scoping.FileScope;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.EocResource;
import org.eoc.lang.syntax.Ranges;

/** The file that is being elaborated, the rules that it is held to, and what has been learnt of it so far. */
public final class FileContext {
    private final EocResource resource;
    private final FileScope scope;
    private final Prelude prelude;
    private final Dialect dialect;
    private final Rules rules = new Rules();
    private final TypeTable table = new TypeTable();
    private final Culprits culprits = new Culprits(rules);
    private final Guesses guesses = new Guesses();
    private final Map<EObject, List<Finding>> findings = new LinkedHashMap<>();
    private final Set<Type> comparable = new HashSet<>();
    private Optional<Blanks> trial = Optional.empty();

    public FileContext(EocResource resource, FileScope scope, Prelude prelude, Dialect dialect) {
        this.resource = resource;
        this.scope = scope;
        this.prelude = prelude;
        this.dialect = dialect;
    }

    public EocResource resource() {
        return resource;
    }

    public FileScope scope() {
        return scope;
    }

    public Prelude prelude() {
        return prelude;
    }

    public Dialect dialect() {
        return dialect;
    }

    public Rules rules() {
        return rules;
    }

    public TypeTable table() {
        return table;
    }

    public Culprits culprits() {
        return culprits;
    }

    public Guesses guesses() {
        return guesses;
    }

    public Map<EObject, List<Finding>> findings() {
        return findings;
    }

    /** In a {@code run} of a monad that merges, the result of the call compares as tasks do, whatever its type. */
    public void takeAsComparable(Type result) {
        comparable.add(result);
        comparable.addAll(result.freeVariables());
    }

    /** The type variables stay, since they are the clause's own. */
    public void stopTakingAsComparable() {
        comparable.removeIf(type -> !(type instanceof TypeVariable));
    }

    public boolean isTakenAsComparable(Type type) {
        return comparable.contains(type);
    }

    /** The blanks of the trial that is under way. */
    public Optional<Blanks> trial() {
        return trial;
    }

    /** Runs the work within that trial, or within none. */
    public <T> T within(Optional<Blanks> blanks, Supplier<T> work) {
        Optional<Blanks> outer = trial;
        trial = blanks;
        try {
            return work.get();
        } finally {
            trial = outer;
        }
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

    /** Whether the expression's type is below the required one. If not, that is noted. In a trial all fits. */
    public boolean conforms(Expr node, Type actual, Type required) {
        if (trial.isPresent()) {
            trial.get().relate(actual, required);
            return true;
        }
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
