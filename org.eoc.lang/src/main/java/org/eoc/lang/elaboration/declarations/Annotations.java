package org.eoc.lang.elaboration.declarations;

import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.EffectExpr;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.ParenTypeExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.syntax.Nodes;

/** Reads written types and effects. What is missing or wrong becomes the invalid type. */
public final class Annotations {
    private final FileContext file;
    private final TypeParameters typeParameters;
    private final Function<Declaration, Declarations> owners;
    private final EffectAnnotations effects;
    private final MethodHeaders headers;

    /** What the name of a type, an alias or a type variable stands for, before any type arguments. */
    public record Generic(List<TypeVariable> parameters, Type body) {
        static final Generic INVALID = new Generic(List.of(), InvalidType.INSTANCE);

        public Type at(List<? extends Type> arguments) {
            return body.substitute(TypeSubstitution.of(parameters, arguments));
        }
    }

    Annotations(
            FileContext file,
            TypeParameters typeParameters,
            Lineages lineages,
            Function<Declaration, Declarations> owners) {
        this.file = file;
        this.typeParameters = typeParameters;
        this.owners = owners;
        this.effects = new EffectAnnotations(file, this, lineages);
        this.headers = new MethodHeaders(file, this, typeParameters);
    }

    public TypeParameters typeParameters() {
        return typeParameters;
    }

    public MethodHeaders headers() {
        return headers;
    }

    /** The core declaration of a type of any file. */
    public TypeDeclaration declaration(TypeDecl node) {
        return owners.apply(node).of(node);
    }

    public Effect effect(EffectExpr node) {
        return effects.effect(node);
    }

    public List<Type> types(List<TypeExpr> nodes) {
        return Mapping.of(nodes, this::type);
    }

    /** The node is null, or of no kind, where a syntax error left it out. */
    public Type type(TypeExpr node) {
        return switch (node == null ? EocPackage.TYPE_EXPR : node.eClass().getClassifierID()) {
            case EocPackage.OBJECT_TYPE_EXPR -> objectType((ObjectTypeExpr) node);
            case EocPackage.PAREN_TYPE_EXPR -> parenthesized((ParenTypeExpr) node);
            case EocPackage.TYPE_EXPR -> InvalidType.INSTANCE;
            default -> throw Nodes.unknownKind(node);
        };
    }

    private Type parenthesized(ParenTypeExpr parens) {
        List<Type> parameters = types(parens.getTypes());
        if (parens.getResult() == null) {
            return parameters.size() == 1 ? parameters.get(0) : InvalidType.INSTANCE;
        }
        Effect effect = parens.getEffect() == null ? Effect.ANY : effect(parens.getEffect());
        List<String> names = IntStream.range(0, parameters.size())
                .mapToObj(Annotations::parameterName)
                .toList();
        return ObjectType.function(new MethodType(List.of(), names, parameters, type(parens.getResult()), effect)
                .annotatedAt(Optional.ofNullable(parens.getEffect()).map(file::span)));
    }

    private static String parameterName(int index) {
        return index < 26 ? Character.toString('a' + index) : "a" + index;
    }

    private Type objectType(ObjectTypeExpr node) {
        if (node.getParents().size() == 1 && node.getMethods().isEmpty()) {
            return named(node.getParents().get(0));
        }
        TypeDeclaration.Ancestry ancestry = parents(node.getParents(), this::named);
        Map<String, Method> nodes = Nodes.byName(node.getMethods());
        Map<String, MethodSignature> methods = new LinkedHashMap<>();
        nodes.forEach(
                (name, method) -> methods.put(name, headers.declared(method, Lineage.of(ancestry), ObjectType.OBJECT)));
        ObjectType type = new ObjectType(ancestry.parents(), methods);
        file.table().put(node, type, Effect.PURE);
        if (!headers.rejectMagic(node.getMethods()) || !ancestry.complete()) {
            return InvalidType.INSTANCE;
        }
        file.note(node, new Finding.Members(ancestry.parents(), methods));
        return type;
    }

    /** A name in the place of a type, with its type arguments. */
    public Type named(Nominal node) {
        Type type = applied(node, generic(node));
        if (node != null) {
            file.table().put(node, type, Effect.PURE);
        }
        return type;
    }

    public Type applied(Nominal node, Generic generic) {
        List<Type> arguments = node == null ? List.of() : types(node.getTypeArgs());
        if (generic.body() == InvalidType.INSTANCE) {
            return InvalidType.INSTANCE;
        }
        if (arguments.isEmpty() && generic.parameters().isEmpty()) {
            return generic.body();
        }
        file.note(node, new Finding.Applied(generic.parameters(), arguments));
        return arguments.size() == generic.parameters().size() ? generic.at(arguments) : InvalidType.INSTANCE;
    }

    public Generic generic(Nominal node) {
        Named target = Nodes.targetOf(node).orElse(null);
        if (target instanceof TypeDecl type) {
            TypeDeclaration declaration = declaration(type);
            return new Generic(
                    declaration.typeParameters(), declaration.selfType().asType());
        }
        if (target instanceof AliasDecl alias) {
            return owners.apply(alias).alias(alias);
        }
        if (target instanceof TypeParam parameter) {
            return new Generic(List.of(), typeParameters.of(parameter));
        }
        if (node != null) {
            file.note(node, target == null ? Finding.Gap.UNRESOLVED : Finding.Gap.NOT_A_TYPE);
        }
        return Generic.INVALID;
    }

    /** The parents as a set: one that is written twice counts once. */
    public TypeDeclaration.Ancestry parents(List<Nominal> nodes, Function<Nominal, Type> read) {
        Set<NominalType> parents = new LinkedHashSet<>();
        boolean complete = true;
        for (Nominal node : nodes) {
            Type type = read.apply(node);
            if (canBeParent(type)) {
                parents.addAll(type.parents());
            } else {
                complete = false;
                if (type != InvalidType.INSTANCE) {
                    file.note(node, new Finding.BadParent(type));
                }
            }
        }
        return new TypeDeclaration.Ancestry(List.copyOf(parents), complete);
    }

    private boolean canBeParent(Type type) {
        return type instanceof ObjectType object
                && object.methods().isEmpty()
                && !Iterables.any(object.parents(), parent -> file.prelude().isPrimitive(parent.declaration()));
    }
}
