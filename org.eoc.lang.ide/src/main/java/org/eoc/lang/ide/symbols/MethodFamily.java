package org.eoc.lang.ide.symbols;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterables;
import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import com.google.common.graph.Traverser;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.ide.text.Parts;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Rules;
import org.eoc.lang.source.SourceFile;
import org.eoc.lang.source.Span;
import org.eoc.lang.syntax.Identifiers;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.validation.CheckedFile;

/**
 * The declarations that must keep one name: a method or a field, what it overrides, what overrides it, what meets it in
 * a common subtype, and the methods of structural types that it can stand in for where some declaration uses both.
 */
public final class MethodFamily {
    private final String name;
    private final Rules rules = new Rules();
    private final SetMultimap<Span, Span> links = LinkedHashMultimap.create();
    private final SetMultimap<Span, Span> overriders = LinkedHashMultimap.create();
    private final List<Member> members = new ArrayList<>();

    /** For each file, the numbers of the programs that it is part of. */
    private final Map<SourceFile, BitSet> programsOf = new HashMap<>();

    private record Member(Span name, MethodSignature signature, EObject owner) {}

    /** Relates all methods of that name in the programs. */
    public MethodFamily(List<List<CheckedFile>> programs, String name) {
        this.name = name;
        for (int i = 0; i < programs.size(); i++) {
            for (CheckedFile file : programs.get(i)) {
                programsOf
                        .computeIfAbsent(file.resource().source(), first -> new BitSet())
                        .set(i);
            }
        }
        List<CheckedFile> files = Usages.filesOf(programs);
        for (CheckedFile file : files) {
            file.resource().nodes().forEach(node -> {
                if (Parts.has(node, "methods") || Parts.has(node, "fields")) {
                    file.table().owner(node).ifPresent(type -> addOwner(file, node, type));
                }
            });
        }
        linkStructurally(new Dependents(files));
    }

    private void addOwner(CheckedFile file, EObject owner, ObjectType type) {
        List<Span> inherited = Ancestors.of(type.parents()).stream()
                .map(ancestor -> ancestor.declaration().methods().get(name))
                .filter(Objects::nonNull)
                .map(MethodDeclaration::span)
                // A method that elaboration made up has the span of its type's name.
                .filter(span -> Identifiers.canonical(span.text()).equals(name))
                .toList();
        inherited.forEach(other -> link(inherited.get(0), other));
        for (Named method : Iterables.<Named>concat(Nodes.fieldsOf(owner), Nodes.methodsOf(owner))) {
            if (name.equals(Nodes.nameOf(method))) {
                Span own = file.resource().ranges().ofName(method);
                inherited.forEach(other -> {
                    link(own, other);
                    overriders.put(other, own);
                });
                file.table()
                        .signature(method)
                        .filter(signature -> !Prelude.contains(own))
                        .ifPresent(signature -> members.add(new Member(own, signature, owner)));
            }
        }
    }

    /** The table has no record of subtyping, so a method joins any structural one that it fits and is used with. */
    private void linkStructurally(Dependents dependents) {
        for (Member wanted : members) {
            boolean isType = wanted.owner() instanceof ObjectTypeExpr;
            boolean isBareObject = wanted.owner() instanceof ObjectExpr object
                    && object.getParents().isEmpty();
            for (Member offered : isType || isBareObject ? members : List.<Member>of()) {
                if ((isType || offered.owner() instanceof ObjectExpr)
                        && meet(offered, wanted)
                        && mayFit(offered.signature(), wanted.signature())) {
                    if (dependents.haveOneInCommon(wanted.owner(), offered.owner())) {
                        link(wanted.name(), offered.name());
                    }
                    overriders.putAll(wanted.name(), isType ? List.of(offered.name()) : List.of());
                }
            }
        }
    }

    private boolean meet(Member first, Member second) {
        return programsOf
                .get(first.name().file())
                .intersects(programsOf.get(second.name().file()));
    }

    private boolean mayFit(MethodSignature offered, MethodSignature wanted) {
        boolean closed = offered.type().freeVariables().isEmpty()
                && wanted.type().freeVariables().isEmpty();
        return !offered.isMagic()
                && (closed
                        ? rules.subtyping().refines(offered.type(), wanted.type())
                        : offered.type().hasShapeOf(wanted.type()));
    }

    private void link(Span first, Span second) {
        links.put(first, second);
        links.put(second, first);
    }

    /** The family of the declaration, itself included. */
    public Set<Span> of(Span declaration) {
        return ImmutableSet.copyOf(Traverser.<Span>forGraph(links::get).breadthFirst(declaration));
    }

    /** The methods that override the declaration, or can stand in for it. */
    public Set<Span> below(Span declaration) {
        return Sets.difference(overriders.get(declaration), Set.of(declaration));
    }
}
