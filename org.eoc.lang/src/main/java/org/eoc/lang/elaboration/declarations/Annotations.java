package org.eoc.lang.elaboration.declarations;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Effect;
import org.eoc.lang.core.InvalidType;
import org.eoc.lang.core.Lineage;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.MethodSignature;
import org.eoc.lang.core.MethodType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.TypeSubstitution;
import org.eoc.lang.core.TypeVariable;
import org.eoc.lang.elaboration.facts.FileContext;
import org.eoc.lang.elaboration.facts.Finding;
import org.eoc.lang.eoc.AliasDecl;
import org.eoc.lang.eoc.Binder;
import org.eoc.lang.eoc.CallAtom;
import org.eoc.lang.eoc.CallExpr;
import org.eoc.lang.eoc.CaseDecl;
import org.eoc.lang.eoc.DoExpr;
import org.eoc.lang.eoc.EffectArg;
import org.eoc.lang.eoc.EffectDecl;
import org.eoc.lang.eoc.EffectExpr;
import org.eoc.lang.eoc.EocPackage;
import org.eoc.lang.eoc.FunctionDecl;
import org.eoc.lang.eoc.MainDecl;
import org.eoc.lang.eoc.Method;
import org.eoc.lang.eoc.Named;
import org.eoc.lang.eoc.Nominal;
import org.eoc.lang.eoc.ObjectExpr;
import org.eoc.lang.eoc.ObjectTypeExpr;
import org.eoc.lang.eoc.ParenTypeExpr;
import org.eoc.lang.eoc.TypeDecl;
import org.eoc.lang.eoc.TypeExpr;
import org.eoc.lang.eoc.TypeParam;
import org.eoc.lang.eoc.ValDecl;
import org.eoc.lang.syntax.Nodes;
import org.eoc.lang.syntax.WrittenMethod;

/** Reads written types and effects. What is missing or wrong becomes the invalid type. */
public final class Annotations {
    private final FileContext file;
    private final TypeParameters typeParameters;
    private final Function<EObject, Declarations> owners;
    private final EffectAnnotations effects;
    private final MethodHeaders headers;

    /** The variables for the {@code _}s of what is being read. */
    private List<TypeVariable> wildcards = new ArrayList<>();

    /** Something written, over a variable for each {@code _} in it. */
    public record Partial<T>(T pattern, List<TypeVariable> unknowns) {}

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
            Function<EObject, Declarations> owners) {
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

    /** The data type of a type or a case of any file. */
    public Optional<DataType.Case> caseOf(Named node) {
        return node instanceof TypeDecl || node instanceof CaseDecl
                ? DataType.caseOf(owners.apply(node).nominal(node))
                : Optional.empty();
    }

    /** The {@code apply} of a function at the top of any file. */
    public MethodDeclaration function(FunctionDecl node) {
        return owners.apply(node).functions().of(node);
    }

    public Extension extension(Method node) {
        return owners.apply(node).functions().extension(node);
    }

    Declarations.NamedEffect namedEffect(EffectDecl node) {
        return owners.apply(node).namedEffect(node);
    }

    /** Reads something in which {@code _} may stand for a type argument. */
    public <T> Partial<T> partial(Supplier<T> read) {
        List<TypeVariable> outer = wildcards;
        wildcards = new ArrayList<>();
        Partial<T> partial = new Partial<>(read.get(), wildcards);
        wildcards = outer;
        return partial;
    }

    /** The type arguments for those parameters. There may be more or fewer. */
    public List<Type> arguments(List<TypeExpr> nodes, List<TypeVariable> parameters) {
        List<Type> arguments = new ArrayList<>();
        for (TypeExpr node : nodes) {
            if (Nodes.isWildcard(node) && isInferred(node) && nodes.size() == parameters.size()) {
                TypeVariable parameter = parameters.get(arguments.size());
                wildcards.add(new TypeVariable(parameter.name(), parameter.sort(), () -> parameter
                        .bound()
                        .substitute(TypeSubstitution.of(parameters, arguments))));
                arguments.add(Iterables.getLast(wildcards));
                file.dialect().noteAddition();
            } else {
                arguments.add(type(node));
            }
        }
        return arguments;
    }

    /** Whether an expression stands by, from which a part of the type can be inferred. */
    private static boolean isInferred(TypeExpr part) {
        EObject user = part;
        while (user instanceof TypeExpr || user instanceof Nominal || user instanceof Binder) {
            user = user.eContainer();
        }
        return user instanceof CallExpr
                || user instanceof ObjectExpr
                || user instanceof DoExpr
                || user instanceof ValDecl
                || user instanceof MainDecl;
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
            case EocPackage.EFFECT_ARG ->
                ((EffectArg) node).getEffect() == null
                        ? InvalidType.INSTANCE
                        : file.prelude().carrier(effect(((EffectArg) node).getEffect()));
            case EocPackage.TYPE_EXPR -> InvalidType.INSTANCE;
            default -> throw Nodes.unknownKind(node);
        };
    }

    private Type parenthesized(ParenTypeExpr parens) {
        Optional<TypeDeclaration> tuple =
                parens.getResult() == null && parens.getTypes().size() != 1
                        ? file.prelude().tuple(parens.getTypes().size())
                        : Optional.empty();
        if (tuple.isPresent()) {
            return new NominalType(
                            tuple.get(),
                            arguments(parens.getTypes(), tuple.get().typeParameters()))
                    .asType();
        }
        List<Type> parameters = types(parens.getTypes());
        if (parens.getResult() == null) {
            return parameters.size() == 1 ? parameters.get(0) : InvalidType.INSTANCE;
        }
        Effect effect = parens.getEffect() == null ? Effect.ANY : effect(parens.getEffect());
        List<String> names = IntStream.range(0, parameters.size())
                .mapToObj(Annotations::parameterName)
                .toList();
        return ObjectType.function(new MethodType(List.of(), names, parameters, type(parens.getResult()), effect)
                .annotatedAt(Optional.of(file.span(parens.getEffect() == null ? parens : parens.getEffect()))));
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
        nodes.forEach((name, method) ->
                methods.put(name, headers.declared(WrittenMethod.of(method), Lineage.of(ancestry), ObjectType.OBJECT)));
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
        List<Type> arguments = node == null || node.getTypeArgs().isEmpty()
                ? List.of()
                : arguments(node.getTypeArgs(), generic.parameters());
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
        if (target instanceof TypeDecl || target instanceof CaseDecl) {
            TypeDeclaration declaration = owners.apply(target).nominal(target);
            return new Generic(
                    declaration.typeParameters(), declaration.selfType().asType());
        }
        if (target instanceof AliasDecl alias) {
            return owners.apply(alias).alias(alias);
        }
        if (target instanceof TypeParam parameter) {
            TypeVariable variable = typeParameters.of(parameter);
            boolean isCalled = node.eContainer() instanceof CallAtom;
            if (variable.isEffect() && !isCalled && !isArgument(node)) {
                file.note(node, Finding.Gap.EFFECT_AS_TYPE);
                return Generic.INVALID;
            }
            return new Generic(
                    List.of(),
                    variable.isEffect() && !isCalled ? file.prelude().carrier(variable.asEffect()) : variable);
        }
        if (target instanceof EffectDecl effect) {
            if (isArgument(node)) {
                Declarations.NamedEffect named = namedEffect(effect);
                return new Generic(named.parameters(), file.prelude().carrier(named.effect()));
            }
            file.note(node, Finding.Gap.EFFECT_AS_TYPE);
            return Generic.INVALID;
        }
        if (node != null) {
            file.note(node, target == null ? Finding.Gap.UNRESOLVED : Finding.Gap.NOT_A_TYPE);
        }
        return Generic.INVALID;
    }

    private static boolean isArgument(Nominal node) {
        return node.eContainer().eContainingFeature().getName().equals("typeArgs");
    }

    /** The parents as a set: one that is written twice counts once. */
    public TypeDeclaration.Ancestry parents(List<Nominal> nodes, Function<Nominal, Type> read) {
        Set<NominalType> parents = new LinkedHashSet<>();
        boolean complete = true;
        for (Nominal node : nodes) {
            Type type = read.apply(node);
            if (type instanceof ObjectType object
                    && object.methods().isEmpty()
                    && Iterables.all(object.parents(), parent -> isOpen(parent.declaration(), file))) {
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

    /** Whether the file may extend the type, or write objects of it. */
    static boolean isOpen(TypeDeclaration type, FileContext file) {
        return type.role() == TypeDeclaration.Role.TYPE
                && !file.prelude().isPrimitive(type)
                && (!Prelude.isClosed(type) || file.resource().source().isPrelude());
    }
}
