package org.eoc.lang.elaboration;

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
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.CatchClause;
import org.eoc.lang.eoc.Declaration;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.ParenTypeExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.source.Code;
import org.eoc.lang.syntax.Nodes;

/** Reads written types. What is missing or wrong becomes the invalid type. */
final class Annotations {
    private final Elaborator file;

    /** What the name of a type, an alias or a type variable stands for, before any type arguments. */
    record Generic(List<TypeVariable> parameters, Type body) {
        static final Generic INVALID = new Generic(List.of(), InvalidType.INSTANCE);

        Type at(List<? extends Type> arguments) {
            return body.substitute(TypeSubstitution.of(parameters, arguments));
        }
    }

    Annotations(Elaborator file) {
        this.file = file;
    }

    List<Type> types(List<TypeExpr> nodes) {
        return Mapping.of(nodes, this::type);
    }

    Type type(TypeExpr node) {
        if (node instanceof ObjectTypeExpr object) {
            return objectType(object);
        }
        if (!(node instanceof ParenTypeExpr parens)) {
            return InvalidType.INSTANCE;
        }
        List<Type> parameters = types(parens.getTypes());
        if (parens.getResult() == null) {
            return parameters.size() == 1 ? parameters.get(0) : InvalidType.INSTANCE;
        }
        Effect effect = parens.getEffect() == null
                ? Effect.ANY
                : file.effectAnnotations().effect(parens.getEffect());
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
        Map<String, Method> nodes = MethodHeaders.byName(node.getMethods());
        Map<String, MethodSignature> methods = new LinkedHashMap<>();
        nodes.forEach((name, method) ->
                methods.put(name, file.headers().declared(method, Lineage.of(ancestry), ObjectType.OBJECT)));
        ObjectType type = new ObjectType(ancestry.parents(), methods);
        file.table().put(node, type, Effect.PURE);
        if (!file.headers().rejectMagic(node.getMethods()) || !ancestry.complete()) {
            return InvalidType.INSTANCE;
        }
        file.reporter().later(() -> file.violations().checkSums(node, ancestry.parents(), methods));
        return type;
    }

    /** A name in the place of a type, with its type arguments. */
    Type named(Nominal node) {
        Type type = applied(node, generic(node));
        if (node != null) {
            file.table().put(node, type, Effect.PURE);
        }
        return type;
    }

    Type applied(Nominal node, Generic generic) {
        List<Type> arguments = node == null ? List.of() : types(node.getTypeArgs());
        if (generic.body() == InvalidType.INSTANCE) {
            return InvalidType.INSTANCE;
        }
        if (arguments.isEmpty() && generic.parameters().isEmpty()) {
            return generic.body();
        }
        if (arguments.size() != generic.parameters().size()) {
            if (!(node.getTarget() instanceof Declaration declared)
                    || !file.owning(declared).reporter().syntax().spoils(declared)) {
                file.violations()
                        .reportTypeArity(
                                file.span(node), Nodes.nameUsedBy(node), generic.parameters(), arguments.size());
            }
            return InvalidType.INSTANCE;
        }
        file.reporter()
                .later(() -> file.violations().checkBounds(node, node.getTypeArgs(), generic.parameters(), arguments));
        return generic.at(arguments);
    }

    Generic generic(Nominal node) {
        Named target = file.references().resolve(node).orElse(null);
        if (target instanceof TypeDecl type) {
            TypeDeclaration declaration = file.owning(type).typeDeclarations().of(type);
            return new Generic(
                    declaration.typeParameters(), declaration.selfType().asType());
        }
        if (target instanceof AliasDecl alias) {
            return file.owning(alias).abbreviations().alias(alias);
        }
        if (target instanceof TypeParam parameter) {
            return new Generic(List.of(), file.typeParameters().of(parameter));
        }
        if (target != null) {
            Code code = node.eContainer() instanceof ObjectExpr || node.eContainer() instanceof TypeDecl
                    ? Code.INVALID_PARENT
                    : node.eContainer() instanceof CatchClause ? Code.NOT_MAGIC : Code.UNRESOLVED_NAME;
            file.report(code, file.nameSpan(node), "`" + Nodes.nameUsedBy(node) + "` is a value here, not a type");
        }
        return Generic.INVALID;
    }

    /** The parents as a set: one that is written twice counts once. */
    TypeDeclaration.Ancestry parents(List<Nominal> nodes, Function<Nominal, Type> read) {
        Set<NominalType> parents = new LinkedHashSet<>();
        boolean complete = true;
        for (Nominal node : nodes) {
            Type type = read.apply(node);
            Optional<String> objection = objectionTo(type);
            objection.ifPresent(reason -> file.report(
                    Code.INVALID_PARENT,
                    file.span(node),
                    "`" + Nodes.nameUsedBy(node) + "` cannot be a parent or an object: " + reason));
            if (objection.isEmpty() && type instanceof ObjectType object) {
                parents.addAll(object.parents());
            } else {
                complete = false;
            }
        }
        return new TypeDeclaration.Ancestry(List.copyOf(parents), complete);
    }

    private Optional<String> objectionTo(Type parent) {
        if (parent instanceof TypeVariable) {
            return Optional.of("it is a type variable");
        }
        if (parent instanceof ObjectType object && !object.methods().isEmpty()) {
            return Optional.of("it is a structural type; declare it with `type`");
        }
        boolean primitive =
                Iterables.any(parent.parents(), nominal -> file.prelude().isPrimitive(nominal.declaration()));
        return primitive ? Optional.of("its values are built in") : Optional.empty();
    }
}
