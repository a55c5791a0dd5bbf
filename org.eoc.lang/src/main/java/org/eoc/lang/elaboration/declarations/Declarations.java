package org.eoc.lang.elaboration.declarations;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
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
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.SyntaxFaults;

/** The types and aliases of one file. Parents, signatures, bodies and expansions are read when first needed. */
public final class Declarations {
    private final FileContext file;
    private final Bodies bodies;
    private final TypeParameters variables;
    private final Lineages lineages;
    private final Annotations annotations;

    /** Importers read it from their own threads. */
    private final Map<AliasDecl, OnDemand<Annotations.Generic>> aliases = new ConcurrentHashMap<>();

    private final Map<TypeDecl, TypeDeclaration> declarations = new HashMap<>();
    private final Map<TypeDecl, TypeDeclaration.Ancestry> ancestries = new HashMap<>();
    private final Map<TypeDecl, OnDemand<Boolean>> wellFounded = new HashMap<>();

    /** Elaborates the body of a type's method. */
    public interface Bodies {
        MethodDefinition define(Method node, Type self, MethodType type);
    }

    /** {@code owners} gives the declarations of the file that holds a declaration. */
    public Declarations(FileContext file, Bodies bodies, Function<Declaration, Declarations> owners) {
        this.file = file;
        this.bodies = bodies;
        Function<TypeExpr, Type> reader = node -> annotations().type(node);
        this.variables = new TypeParameters(file, reader);
        this.lineages = new Lineages(file, variables, reader, owners);
        this.annotations = new Annotations(file, variables, lineages, owners);
    }

    public Annotations annotations() {
        return annotations;
    }

    Lineages lineages() {
        return lineages;
    }

    /** Once every declaration has been read: leaves nothing to be read later. */
    public void finish() {
        variables.readBounds();
    }

    public Annotations.Generic alias(AliasDecl node) {
        return aliases.computeIfAbsent(
                        node,
                        key -> new OnDemand<>(
                                file,
                                node,
                                Code.CYCLIC_DEFINITION,
                                () -> expand(node),
                                () -> Annotations.Generic.INVALID))
                .get();
    }

    /** The alias's expansion, if it has been made. */
    Optional<Annotations.Generic> expanded(AliasDecl node) {
        return Optional.ofNullable(aliases.get(node)).flatMap(OnDemand::known);
    }

    private Annotations.Generic expand(AliasDecl node) {
        List<TypeVariable> parameters = variables.of(node.getTypeParams());
        parameters.forEach(TypeVariable::bound);
        Type body = annotations.type(node.getType());
        file.table().put(node, body, Effect.PURE);
        return SyntaxFaults.spoil(node) ? Annotations.Generic.INVALID : new Annotations.Generic(parameters, body);
    }

    public TypeDeclaration of(TypeDecl node) {
        TypeDeclaration known = declarations.get(node);
        if (known == null) {
            known = new TypeDeclaration(
                    Objects.requireNonNullElse(node.getName(), "?"),
                    file.nameSpan(node),
                    variables.of(node.getTypeParams()),
                    () -> ancestry(node),
                    () -> lineage(node),
                    owner -> Nodes.byName(node.getMethods()).values().stream()
                            .map(method -> method(owner, node, method))
                            .toList());
            declarations.put(node, known);
        }
        return known;
    }

    /** Reads all of the declaration. */
    public TypeDeclaration complete(TypeDecl node) {
        TypeDeclaration declaration = of(node);
        file.table().put(node, declaration.selfType().asType(), Effect.PURE);
        declaration.typeParameters().forEach(TypeVariable::bound);
        Map<String, MethodSignature> methods =
                ImmutableMap.copyOf(Maps.transformValues(declaration.methods(), MethodDeclaration::signature));
        file.note(node, new Finding.Members(declaration.parents(), methods));
        declaration.methods().values().forEach(MethodDeclaration::definition);
        return declaration;
    }

    private TypeDeclaration.Ancestry ancestry(TypeDecl node) {
        if (!ancestries.containsKey(node)) {
            boolean sound = isWellFounded(node);
            TypeDeclaration.Ancestry written = annotations.parents(node.getParents(), annotations::named);
            boolean complete = sound && written.complete() && !SyntaxFaults.spoil(node);
            ancestries.put(node, new TypeDeclaration.Ancestry(sound ? written.parents() : List.of(), complete));
        }
        return ancestries.get(node);
    }

    private Lineage lineage(TypeDecl node) {
        if (ancestries.containsKey(node)) {
            return Lineage.of(ancestries.get(node));
        }
        return isWellFounded(node) ? lineages.ofParents(node.getParents()) : Lineage.BROKEN;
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
                                    lineages.ofParents(node.getParents())
                                            .parents()
                                            .forEach(parent ->
                                                    parent.declaration().lineage());
                                    return true;
                                },
                                () -> false))
                .get();
    }

    private MethodDeclaration method(TypeDeclaration owner, TypeDecl ownerNode, Method node) {
        List<TypeVariable> typeParameters = variables.of(node.getTypeParams());
        Type self = owner.selfType().asType();
        // A syntax error costs a type methods, but what its other methods leave out is still as usual.
        Supplier<Lineage> lineage = () -> {
            Lineage written = owner.lineage();
            return new Lineage(written.parents(), written.complete() || SyntaxFaults.spoil(ownerNode));
        };
        Supplier<MethodType> type = new OnDemand<>(
                file,
                node,
                Code.CYCLIC_DEFINITION,
                () -> annotations.headers().declared(node, lineage.get(), self).type(),
                () -> MethodHeaders.unknown(typeParameters, node.getParams()));
        return new MethodDeclaration(
                owner,
                node.getName(),
                file.nameSpan(node),
                MethodHeaders.kindOf(node),
                typeParameters,
                type,
                Suppliers.memoize(() -> node.getBody() == null
                        ? Optional.empty()
                        : Optional.of(bodies.define(node, self, type.get()))));
    }
}
