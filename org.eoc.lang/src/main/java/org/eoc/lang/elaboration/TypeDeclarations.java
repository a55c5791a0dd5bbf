package org.eoc.lang.elaboration;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.ParenTypeExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.source.Code;

/** Makes the core declaration of each {@code type}. Parents, signatures and bodies are read when first needed. */
final class TypeDeclarations {
    private final Elaborator file;
    private final Map<TypeDecl, TypeDeclaration> declarations = new HashMap<>();
    private final Map<TypeDecl, TypeDeclaration.Ancestry> ancestries = new HashMap<>();
    private final Map<TypeDecl, OnDemand<Boolean>> wellFounded = new HashMap<>();

    TypeDeclarations(Elaborator file) {
        this.file = file;
    }

    TypeDeclaration of(TypeDecl node) {
        TypeDeclaration known = declarations.get(node);
        if (known == null) {
            known = new TypeDeclaration(
                    Objects.requireNonNullElse(node.getName(), "?"),
                    file.nameSpan(node),
                    file.typeParameters().of(node.getTypeParams()),
                    () -> ancestry(node),
                    owner -> MethodHeaders.byName(node.getMethods()).values().stream()
                            .map(method -> method(owner, node, method))
                            .toList());
            declarations.put(node, known);
        }
        return known;
    }

    /** Reads and checks all of the declaration. */
    TypeDeclaration complete(TypeDecl node) {
        TypeDeclaration declaration = of(node);
        file.table().put(node, declaration.selfType().asType(), Effect.PURE);
        declaration.typeParameters().forEach(TypeVariable::bound);
        Map<String, MethodSignature> methods =
                ImmutableMap.copyOf(Maps.transformValues(declaration.methods(), MethodDeclaration::signature));
        file.violations().checkSums(node, declaration.parents(), methods);
        declaration.methods().values().forEach(MethodDeclaration::definition);
        return declaration;
    }

    private TypeDeclaration.Ancestry ancestry(TypeDecl node) {
        if (!ancestries.containsKey(node)) {
            boolean sound = isWellFounded(node);
            // A parent's type argument may name this type's effects. While it is being read, outlines stand in.
            ancestries.put(node, new TypeDeclaration.Ancestry(sound ? outlines(node.getParents()) : List.of(), sound));
            TypeDeclaration.Ancestry written = file.annotations().parents(node.getParents(), file.annotations()::named);
            boolean complete =
                    sound && written.complete() && !file.reporter().syntax().spoils(node);
            ancestries.put(node, new TypeDeclaration.Ancestry(sound ? written.parents() : List.of(), complete));
        }
        return ancestries.get(node);
    }

    /** The parents with {@code Object} for every type argument. They can be told without reading any annotation. */
    List<NominalType> outlines(List<Nominal> parents) {
        return heads(parents).stream()
                .map(head -> file.owning(head).typeDeclarations().of(head))
                .map(parent -> new NominalType(
                        parent, Collections.nCopies(parent.typeParameters().size(), ObjectType.OBJECT)))
                .toList();
    }

    /** Whether the type is on no cycle of parents. */
    private boolean isWellFounded(TypeDecl node) {
        return wellFounded
                .computeIfAbsent(
                        node,
                        key -> new OnDemand<>(
                                file,
                                node,
                                Code.CYCLIC_INHERITANCE,
                                () -> {
                                    heads(node.getParents())
                                            .forEach(head -> file.owning(head)
                                                    .typeDeclarations()
                                                    .isWellFounded(head));
                                    return true;
                                },
                                () -> false))
                .get();
    }

    /** The declarations that the names lead to, through aliases. */
    private static Set<TypeDecl> heads(List<Nominal> parents) {
        Set<TypeDecl> heads = new LinkedHashSet<>();
        parents.forEach(parent -> collectHeads(parent, heads, new HashSet<>()));
        return heads;
    }

    /** Returns the type parameters that the name leads to: an alias may pass one of its type arguments through. */
    private static Set<Named> collectHeads(EObject node, Set<TypeDecl> heads, Set<AliasDecl> entered) {
        Set<Named> passed = new HashSet<>();
        if (node instanceof ObjectTypeExpr object) {
            object.getParents().forEach(parent -> passed.addAll(collectHeads(parent, heads, entered)));
        } else if (node instanceof ParenTypeExpr parens && parens.getResult() == null) {
            parens.getTypes().forEach(inner -> passed.addAll(collectHeads(inner, heads, entered)));
        } else if (node instanceof Nominal name) {
            Named target = References.peek(name).orElse(null);
            if (target instanceof TypeDecl type) {
                heads.add(type);
            } else if (target instanceof TypeParam) {
                passed.add(target);
            } else if (target instanceof AliasDecl alias && entered.add(alias)) {
                Set<Named> through = collectHeads(alias.getType(), heads, entered);
                entered.remove(alias);
                Streams.forEachPair(
                        alias.getTypeParams().stream(),
                        name.getTypeArgs().stream(),
                        (parameter, argument) -> passed.addAll(
                                through.contains(parameter) ? collectHeads(argument, heads, entered) : Set.of()));
            }
        }
        return passed;
    }

    private MethodDeclaration method(TypeDeclaration owner, TypeDecl ownerNode, Method node) {
        List<TypeVariable> typeParameters = file.typeParameters().of(node.getTypeParams());
        Type self = owner.selfType().asType();
        // A syntax error costs a type methods, but what its other methods leave out is still as usual.
        Supplier<TypeDeclaration.Ancestry> ancestry = () -> new TypeDeclaration.Ancestry(
                owner.parents(), owner.isComplete() || file.reporter().syntax().spoils(ownerNode));
        Supplier<MethodType> type = new OnDemand<>(
                file,
                node,
                Code.CYCLIC_DEFINITION,
                () -> file.headers().declared(node, ancestry.get(), self).type(),
                () -> MethodHeaders.unknown(typeParameters, node.getParams()));
        return new MethodDeclaration(
                owner,
                node.getName(),
                file.nameSpan(node),
                MethodHeaders.kindOf(node),
                typeParameters,
                type,
                Suppliers.memoize(() ->
                        node.getBody() == null ? Optional.empty() : Optional.of(definition(node, self, type.get()))));
    }

    private MethodDefinition definition(Method node, Type self, MethodType type) {
        Variable receiver = file.locals().bindReceiver(node, () -> self);
        List<Variable> parameters = file.locals().bind(node.getParams(), type.parameters());
        Typed body = file.expressions().check(node.getBody(), type.result());
        Supplier<Effect> inherited = () -> file.rules()
                .signatures()
                .inherited(self.parents().get(0).parents(), node.getName())
                .map(overridden -> MethodHeaders.aligned(overridden.type(), type.typeParameters(), node.getParams())
                        .effect())
                .orElse(Effect.ANY);
        file.mismatches().checkEffect(body.raised(), type.effect(), inherited, "`" + node.getName() + "`");
        return new MethodDefinition(node.getName(), type, receiver, parameters, body.computation());
    }
}
