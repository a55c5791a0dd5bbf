package org.eoc.lang.elaboration;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.core.Variable;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.TypeDecl;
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
                    () -> lineage(node),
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
            TypeDeclaration.Ancestry written = file.annotations().parents(node.getParents(), file.annotations()::named);
            boolean complete =
                    sound && written.complete() && !file.reporter().syntax().spoils(node);
            ancestries.put(node, new TypeDeclaration.Ancestry(sound ? written.parents() : List.of(), complete));
        }
        return ancestries.get(node);
    }

    private Lineage lineage(TypeDecl node) {
        if (ancestries.containsKey(node)) {
            return Lineage.of(ancestries.get(node));
        }
        return isWellFounded(node) ? file.lineages().ofParents(node.getParents()) : Lineage.BROKEN;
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
                                    file.lineages()
                                            .ofParents(node.getParents())
                                            .parents()
                                            .forEach(parent ->
                                                    parent.declaration().lineage());
                                    return true;
                                },
                                () -> false))
                .get();
    }

    private MethodDeclaration method(TypeDeclaration owner, TypeDecl ownerNode, Method node) {
        List<TypeVariable> typeParameters = file.typeParameters().of(node.getTypeParams());
        Type self = owner.selfType().asType();
        // A syntax error costs a type methods, but what its other methods leave out is still as usual.
        Supplier<Lineage> lineage = () -> {
            Lineage written = owner.lineage();
            return new Lineage(
                    written.parents(),
                    written.complete() || file.reporter().syntax().spoils(ownerNode));
        };
        Supplier<MethodType> type = new OnDemand<>(
                file,
                node,
                Code.CYCLIC_DEFINITION,
                () -> file.headers().declared(node, lineage.get(), self).type(),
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
        file.effectErrors().checkBody(node, body, type.effect(), inherited, type.annotation());
        return new MethodDefinition(node.getName(), type, receiver, parameters, body.computation());
    }
}
