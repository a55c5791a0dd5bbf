package org.eoc.lang.ide.assist;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.DataDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.ide.workspace.Analysis;
import org.eoc.lang.ide.workspace.Enclosing;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Diagnostic;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;
import org.eoc.lang.validation.EocIssue;

/** Fixes and assists that define the methods which a type or an object leaves abstract. */
final class MethodFixes {
    private final Analysis analysis;
    private final Optional<Diagnostic> diagnostic;

    MethodFixes(Analysis analysis, Optional<Diagnostic> diagnostic) {
        this.analysis = analysis;
        this.diagnostic = diagnostic;
    }

    /** The data are the methods that an object lacks. What a case lacks is defined in its data type. */
    static List<Fix> abstractObject(Analysis analysis, EocIssue issue) {
        EObject owner = issue.element() instanceof CaseDecl ? issue.element().eContainer() : issue.element();
        return new MethodFixes(analysis, Optional.of(issue.diagnostic()))
                .missing(owner, owner instanceof DataDecl ? name -> true : Set.of(issue.getData())::contains);
    }

    /** The data are the members that a monad lacks. They go before its {@code run}s. */
    static List<Fix> missingMembers(Analysis analysis, EocIssue issue) {
        List<String> names = List.of(issue.getData());
        if (names.isEmpty() || !(issue.element() instanceof MonadDecl monad) || Braces.areUnclosed(monad)) {
            return List.of();
        }
        List<String> definitions =
                names.stream().map(name -> "def " + Stubs.monadMember(name)).toList();
        Optional<Span> firstRun = monad.getRuns().stream().findFirst().map(analysis::span);
        return List.of(new Fix(
                "Add " + Wording.list(names, "and"),
                List.of(Braces.add(analysis, monad, definitions, firstRun)),
                Optional.of(issue.diagnostic())));
    }

    /** A type may stay abstract, so for it these are assists, offered outside its methods. */
    List<Fix> assists(List<EObject> around) {
        boolean inMethod = Enclosing.first(around, Method.class).isPresent();
        return Enclosing.first(around, TypeDecl.class)
                .filter(type -> !inMethod)
                .map(type -> missing(type, name -> true))
                .orElse(List.of());
    }

    private List<Fix> missing(EObject owner, Predicate<String> isWanted) {
        // A type's parameters are in scope for its parts.
        Stubs stubs = new Stubs(analysis.workspace(), analysis.table(), Iterables.getFirst(owner.eContents(), owner));
        Map<String, MethodSignature> open = Maps.filterEntries(
                stubs.overridable(owner),
                method -> method.getValue().kind() == Kind.ABS && isWanted.test(method.getKey()));
        if (open.isEmpty() || Braces.areUnclosed(owner)) {
            return List.of();
        }
        ObjectType type = analysis.table().owner(owner).orElseThrow();
        // A method that is defined and yet abstract is defined by more than one parent.
        Set<String> conflicts = Sets.filter(open.keySet(), name -> Ancestors.define(type.parents(), name));
        List<Fix> fixes = new ArrayList<>();
        Map<String, Optional<String>> written =
                Maps.transformEntries(open, (name, method) -> stubs.definition(name, method.type()));
        if (conflicts.size() < open.size()) {
            define("Implement ", owner, written).ifPresent(fixes::add);
        }
        if (!conflicts.isEmpty()) {
            define("Resolve the conflict by overriding ", owner, Maps.filterKeys(written, conflicts::contains))
                    .ifPresent(fixes::add);
        }
        return fixes;
    }

    private Optional<Fix> define(String verb, EObject owner, Map<String, Optional<String>> methods) {
        if (methods.containsValue(Optional.empty())) {
            return Optional.empty();
        }
        List<String> definitions = methods.values().stream()
                .map(method -> "def " + method.orElseThrow())
                .toList();
        return Optional.of(new Fix(
                verb + Wording.list(methods.keySet(), "and"),
                List.of(Braces.add(analysis, owner, definitions, Optional.empty())),
                diagnostic));
    }
}
