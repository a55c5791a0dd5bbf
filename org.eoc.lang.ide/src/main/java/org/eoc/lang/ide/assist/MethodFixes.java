package org.eoc.lang.ide.assist;

import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Wording;

/** Fixes and assists that define the methods which a type or an object leaves abstract. */
final class MethodFixes {
    private final Analysis analysis;
    private final Optional<Diagnostic> diagnostic;
    private final Stubs stubs;

    MethodFixes(Analysis analysis, Optional<Diagnostic> diagnostic) {
        this.analysis = analysis;
        this.diagnostic = diagnostic;
        this.stubs = new Stubs(analysis.program().prelude());
    }

    /** A type may stay abstract, so for it these are assists, offered outside its methods. */
    List<Fix> assists(List<EObject> around) {
        boolean inMethod = Enclosing.first(around, Method.class).isPresent();
        return Enclosing.first(around, TypeDecl.class)
                .filter(type -> !inMethod)
                .map(this::missing)
                .orElse(List.of());
    }

    List<Fix> missing(EObject owner) {
        Map<String, MethodSignature> open =
                Maps.filterValues(stubs.overridable(owner, analysis.table()), method -> method.kind() == Kind.ABS);
        if (open.isEmpty() || Braces.areUnclosed(owner)) {
            return List.of();
        }
        ObjectType type = analysis.table().owner(owner).orElseThrow();
        // A method that is defined and yet abstract is defined by more than one parent.
        Set<String> conflicts = Sets.filter(open.keySet(), name -> Ancestors.define(type.parents(), name));
        List<Fix> fixes = new ArrayList<>();
        if (conflicts.size() < open.size()) {
            fixes.add(define("Implement " + Wording.list(open.keySet(), "and"), owner, open));
        }
        if (!conflicts.isEmpty()) {
            fixes.add(define(
                    "Resolve the conflict by overriding " + Wording.list(conflicts, "and"),
                    owner,
                    Maps.filterKeys(open, conflicts::contains)));
        }
        return fixes;
    }

    private Fix define(String title, EObject owner, Map<String, MethodSignature> methods) {
        List<String> definitions = methods.entrySet().stream()
                .map(method -> "def "
                        + stubs.definition(method.getKey(), method.getValue().type()))
                .toList();
        return new Fix(title, List.of(Braces.add(analysis, owner, definitions, Optional.empty())), diagnostic);
    }
}
