package org.eoc.lang.elaboration.declarations;

import com.google.common.base.Suppliers;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Streams;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.Kind;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.DataDecl;
import org.eoc.lang.eoc.EffectDecl;
import org.eoc.lang.eoc.MonadDecl;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.SyntaxFaults;
import org.eoc.lang.syntax.WrittenMethod;

/**
 * The types, aliases and named effects of one file. Parents, signatures, bodies and expansions are read when first
 * needed.
 */
public final class Declarations {
    private final FileContext file;
    private final Bodies bodies;
    private final TypeParameters variables;
    private final Lineages lineages;
    private final Annotations annotations;

    /** Importers read it from their own threads. */
    private final Map<AliasDecl, OnDemand<Annotations.Generic>> aliases = new ConcurrentHashMap<>();

    private final Map<EffectDecl, OnDemand<NamedEffect>> effects = new ConcurrentHashMap<>();
    private final DataTypes dataTypes;
    private final Functions functions;
    private final Monads monads;
    private final Map<TypeDecl, TypeDeclaration> declarations = new HashMap<>();
    private final Map<TypeDecl, TypeDeclaration.Ancestry> ancestries = new HashMap<>();
    private final Map<TypeDecl, OnDemand<Boolean>> wellFounded = new HashMap<>();

    /** Elaborates the body of a type's method, or of a function. */
    public interface Bodies {
        MethodDefinition define(WrittenMethod written, TypeDeclaration owner, MethodType type);
    }

    /** What the name of an effect stands for, before any type arguments. */
    record NamedEffect(List<TypeVariable> parameters, Effect effect) {}

    /** {@code owners} gives the declarations of the file that holds a declaration. */
    public Declarations(FileContext file, Bodies bodies, Function<EObject, Declarations> owners) {
        this.file = file;
        this.bodies = bodies;
        Function<TypeExpr, Type> reader = node -> annotations().type(node);
        this.variables = new TypeParameters(file, reader);
        this.lineages = new Lineages(file, variables, reader, owners);
        this.annotations = new Annotations(file, variables, lineages, owners);
        this.dataTypes = new DataTypes(file, annotations);
        this.monads = new Monads(file, annotations);
        this.functions = new Functions(file, annotations, bodies);
    }

    public Annotations annotations() {
        return annotations;
    }

    public Functions functions() {
        return functions;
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

    NamedEffect namedEffect(EffectDecl node) {
        Supplier<NamedEffect> invalid = () -> new NamedEffect(variables.of(node.getTypeParams()), Effect.INVALID);
        return effects.computeIfAbsent(
                        node,
                        key -> new OnDemand<>(
                                file,
                                node,
                                Code.CYCLIC_DEFINITION,
                                () -> SyntaxFaults.spoil(node)
                                        ? invalid.get()
                                        : new NamedEffect(
                                                variables.of(node.getTypeParams()),
                                                annotations.effect(node.getEffect())),
                                invalid))
                .get();
    }

    public void complete(EffectDecl node) {
        file.table().put(node, ObjectType.OBJECT, namedEffect(node).effect());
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

    /** The type of the monad's elements, for each type of their results. */
    public UnaryOperator<Type> elementOf(MonadDecl node) {
        return monads.elementOf(node);
    }

    /** That of a {@code type}, a data type or a case. */
    public TypeDeclaration nominal(Named node) {
        if (node instanceof CaseDecl) {
            return of((TypeDecl) node.eContainer())
                    .data()
                    .orElseThrow()
                    .cases()
                    .get(Nodes.casesOf(node.eContainer()).indexOf(node))
                    .declaration();
        }
        return of((TypeDecl) node);
    }

    public TypeDeclaration of(TypeDecl node) {
        TypeDeclaration known = declarations.get(node);
        if (known == null) {
            known = new TypeDeclaration(
                    Objects.requireNonNullElse(node.getName(), "?"),
                    file.nameSpan(node),
                    dataTypes.formOf(node, () -> of(node)),
                    variables.of(node.getTypeParams()),
                    () -> ancestry(node),
                    () -> lineage(node),
                    owner -> methods(owner, node));
            declarations.put(node, known);
        }
        return known;
    }

    /** Of two of one name, the first counts. */
    private List<MethodDeclaration> methods(TypeDeclaration owner, TypeDecl node) {
        Map<String, MethodDeclaration> methods = new LinkedHashMap<>();
        Consumer<MethodDeclaration> add = method -> methods.putIfAbsent(method.name(), method);
        if (node instanceof DataDecl data) {
            dataTypes.members(owner, data).forEach(add);
        }
        Nodes.byName(node.getMethods())
                .values()
                .forEach(method -> add.accept(method(owner, node, WrittenMethod.of(method))));
        if (owner.typeParameters().stream().anyMatch(TypeVariable::isEffect)) {
            add.accept(view(owner));
        }
        return List.copyOf(methods.values());
    }

    /**
     * Within the type, {@code E} as a type argument means {@code ! E}, and the receiver has the bare variable there.
     */
    private MethodDeclaration view(TypeDeclaration owner) {
        return MethodDeclaration.madeUp(
                owner,
                MadeUp.viewOf(owner.name()),
                Kind.ABS,
                () -> {
                    List<Type> seen = Mapping.of(
                            owner.typeParameters(),
                            parameter ->
                                    parameter.isEffect() ? file.prelude().carrier(parameter.asEffect()) : parameter);
                    return MethodType.of(new NominalType(owner, seen).asType(), Effect.PURE);
                },
                type -> Optional.empty());
    }

    /** Reads all of the declaration, and gives it with what it brings along: its cases and their visitor. */
    public List<TypeDeclaration> complete(TypeDecl node) {
        TypeDeclaration declaration = of(node);
        Set<TypeDeclaration> all = new LinkedHashSet<>(List.of(declaration));
        declaration.typeParameters().forEach(TypeVariable::bound);
        note(node, declaration);
        if (node instanceof MonadDecl monad) {
            elementOf(monad).apply(ObjectType.OBJECT);
            all.add(declaration.parents().get(0).declaration());
        }
        declaration.data().filter(data -> node instanceof DataDecl).ifPresent(data -> {
            data.visitor().ifPresent(all::add);
            data.cases().forEach(each -> all.add(each.declaration()));
            Streams.forEachPair(
                    Nodes.casesOf(node).stream(),
                    data.cases().stream(),
                    (written, each) -> note(written, each.declaration()));
            annotations.headers().rejectMagic(node.getMethods());
        });
        all.forEach(each -> each.methods().values().forEach(method -> {
            method.type();
            method.definition();
        }));
        return List.copyOf(all);
    }

    private void note(Named node, TypeDeclaration declaration) {
        file.table().put(node, declaration.selfType().asType(), Effect.PURE);
        file.note(
                node,
                new Finding.Members(
                        declaration.parents(),
                        ImmutableMap.copyOf(
                                Maps.transformValues(declaration.methods(), MethodDeclaration::signature))));
    }

    private TypeDeclaration.Ancestry ancestry(TypeDecl node) {
        if (node instanceof MonadDecl monad && !ancestries.containsKey(node)) {
            ancestries.put(node, monads.ancestryOf(monad));
        } else if (!ancestries.containsKey(node)) {
            boolean sound = isWellFounded(node);
            TypeDeclaration.Ancestry written = annotations.parents(node.getParents(), annotations::named);
            boolean complete = sound && written.complete() && !SyntaxFaults.spoil(node);
            ancestries.put(node, new TypeDeclaration.Ancestry(sound ? written.parents() : List.of(), complete));
        }
        return ancestries.get(node);
    }

    private Lineage lineage(TypeDecl node) {
        if (ancestries.containsKey(node) || node instanceof MonadDecl) {
            return Lineage.of(ancestry(node));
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

    private MethodDeclaration method(TypeDeclaration owner, TypeDecl ownerNode, WrittenMethod node) {
        List<TypeVariable> typeParameters = variables.of(node.typeParams());
        Type self = owner.selfType().asType();
        // A syntax error costs a type methods, but what its other methods leave out is still as usual.
        Supplier<Lineage> lineage = () -> {
            Lineage written = owner.lineage();
            return new Lineage(written.parents(), written.complete() || SyntaxFaults.spoil(ownerNode));
        };
        Supplier<MethodType> type = new OnDemand<>(
                file,
                node.node(),
                Code.CYCLIC_DEFINITION,
                () -> annotations.headers().declared(node, lineage.get(), self).type(),
                () -> MethodHeaders.unknown(typeParameters, node.params()));
        return new MethodDeclaration(
                owner,
                node.name(),
                file.nameSpan(node.node()),
                node.kind(),
                typeParameters,
                type,
                Suppliers.memoize(() ->
                        node.body() == null ? Optional.empty() : Optional.of(bodies.define(node, owner, type.get()))));
    }
}
