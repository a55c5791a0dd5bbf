package org.eoc.lang.elaboration.declarations;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.ParenTypeExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.Nodes;

/** Tells what written parents and bounds descend from, through aliases, without reading their type arguments. */
final class Lineages {
    private static final Heads BROKEN = new Heads(Lineage.BROKEN, Set.of());

    private final FileContext file;
    private final TypeParameters typeParameters;
    private final Function<TypeExpr, Type> reader;
    private final Function<EObject, Declarations> owners;
    private final Map<AliasDecl, Heads> aliases = new HashMap<>();
    private final Map<TypeExpr, OnDemand<Type>> arguments = new HashMap<>();

    /** What a written type names at its top: declarations, and type variables, for which an alias may have more. */
    private record Heads(Lineage lineage, Set<TypeVariable> variables) {
        static Heads of(Type type) {
            if (type instanceof ObjectType object) {
                return new Heads(
                        Lineage.of(new TypeDeclaration.Ancestry(
                                object.parents(), object.methods().isEmpty())),
                        Set.of());
            }
            return type instanceof TypeVariable variable
                    ? new Heads(new Lineage(List.of(), true), Set.of(variable))
                    : BROKEN;
        }

        Heads and(Heads other) {
            return new Heads(lineage.and(other.lineage), ImmutableSet.copyOf(Sets.union(variables, other.variables)));
        }
    }

    Lineages(
            FileContext file,
            TypeParameters typeParameters,
            Function<TypeExpr, Type> reader,
            Function<EObject, Declarations> owners) {
        this.file = file;
        this.typeParameters = typeParameters;
        this.reader = reader;
        this.owners = owners;
    }

    Lineage ofParents(List<Nominal> nodes) {
        Heads heads = heads(nodes);
        boolean fit = heads.variables().isEmpty()
                && heads.lineage().parents().stream()
                        .allMatch(parent -> Annotations.isOpen(parent.declaration(), file));
        return fit ? heads.lineage() : heads.lineage().and(Lineage.BROKEN);
    }

    /** For a type variable, that of its bound. */
    Lineage of(Type type) {
        Heads heads = Heads.of(type);
        Set<TypeVariable> seen = new HashSet<>();
        while (!heads.variables().isEmpty()) {
            TypeVariable variable = heads.variables().iterator().next();
            heads = seen.add(variable)
                    ? typeParameters.unreadBound(variable).map(this::heads).orElseGet(() -> Heads.of(variable.bound()))
                    : BROKEN;
        }
        return heads.lineage();
    }

    private Heads heads(List<Nominal> nodes) {
        return nodes.stream().map(this::heads).reduce(Heads.of(ObjectType.OBJECT), Heads::and);
    }

    private Heads heads(TypeExpr node) {
        if (node instanceof ObjectTypeExpr object) {
            Heads parents = heads(object.getParents());
            return object.getMethods().isEmpty() ? parents : parents.and(BROKEN);
        }
        return node instanceof ParenTypeExpr parens
                        && parens.getResult() == null
                        && parens.getTypes().size() == 1
                ? heads(parens.getTypes().get(0))
                : BROKEN;
    }

    private Heads heads(Nominal node) {
        Named target = Nodes.targetOf(node).orElse(null);
        if (target instanceof TypeDecl || target instanceof CaseDecl) {
            TypeDeclaration type = owners.apply(target).nominal(target);
            Lineage.Parent parent = new Lineage.Parent(type, i -> argument(node, i));
            return new Heads(
                    new Lineage(
                            List.of(parent),
                            node.getTypeArgs().size() == type.typeParameters().size()),
                    Set.of());
        }
        if (target instanceof AliasDecl alias) {
            return applied(node, alias);
        }
        return target instanceof TypeParam parameter ? Heads.of(typeParameters.of(parameter)) : BROKEN;
    }

    /** An alias may pass one of its type arguments through. */
    private Heads applied(Nominal node, AliasDecl alias) {
        Lineages owner = owners.apply(alias).lineages();
        List<TypeVariable> parameters = owner.typeParameters.of(alias.getTypeParams());
        if (parameters.size() != node.getTypeArgs().size()) {
            return BROKEN;
        }
        Heads body = owner.heads(alias);
        return body.variables().stream()
                .map(variable -> heads(node.getTypeArgs().get(parameters.indexOf(variable))))
                .reduce(new Heads(body.lineage().with(parameters, i -> argument(node, i)), Set.of()), Heads::and);
    }

    private Heads heads(AliasDecl alias) {
        Optional<Annotations.Generic> expanded = owners.apply(alias).expanded(alias);
        if (expanded.isPresent()) {
            return Heads.of(expanded.get().body());
        }
        if (aliases.putIfAbsent(alias, BROKEN) == null) {
            aliases.put(alias, heads(alias.getType()));
        }
        return aliases.get(alias);
    }

    private Type argument(Nominal node, int index) {
        if (index >= node.getTypeArgs().size()) {
            return InvalidType.INSTANCE;
        }
        return arguments
                .computeIfAbsent(
                        node.getTypeArgs().get(index),
                        written -> new OnDemand<>(
                                file,
                                EcoreUtil2.getContainerOfType(node, Named.class),
                                Code.CYCLIC_DEFINITION,
                                () -> reader.apply(written),
                                () -> InvalidType.INSTANCE))
                .get();
    }
}
