package org.eoc.lang.core;

import com.google.common.collect.Maps;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes types and effects as source text. Parents and call-effects are sorted by their text. */
public final class TypePrinter {
    /** Orders by code point, where {@code String.compareTo} orders by UTF-16 unit. */
    public static final Comparator<String> BY_CODE_POINT = (left, right) ->
            Arrays.compare(left.codePoints().toArray(), right.codePoints().toArray());

    /** For output that programs read. */
    public static final TypePrinter PLAIN =
            new TypePrinter(TypeDeclaration::name, TypeVariable::name, UnaryOperator.identity());

    /** For derivations. */
    public static final TypePrinter ABRIDGED = new TypePrinter(
            TypeDeclaration::name, TypeVariable::name, UnaryOperator.identity(), Abridgement::readable, Sugar.EFFECTS);

    /**
     * For messages and hovers. The type of a {@code fun} is written as a function type, though it is a little lower.
     */
    private static final TypePrinter FOR_PEOPLE = new TypePrinter(
            TypeDeclaration::name,
            TypeVariable::name,
            UnaryOperator.identity(),
            type -> asFunction(Abridgement.readable(type)),
            Sugar.ALL);

    private final Function<TypeDeclaration, String> typeNames;
    private final Function<TypeVariable, String> variableNames;
    private final UnaryOperator<Effect> simplify;
    private final UnaryOperator<Type> abridge;
    private final Sugar sugar;

    /** Output that programs read keeps the forms of version 1, so only that for people has tuples. */
    private enum Sugar {
        NONE,
        EFFECTS,
        ALL
    }

    public TypePrinter(
            Function<TypeDeclaration, String> typeNames,
            Function<TypeVariable, String> variableNames,
            UnaryOperator<Effect> simplify) {
        this(typeNames, variableNames, simplify, Abridgement::printable, Sugar.EFFECTS);
    }

    private TypePrinter(
            Function<TypeDeclaration, String> typeNames,
            Function<TypeVariable, String> variableNames,
            UnaryOperator<Effect> simplify,
            UnaryOperator<Type> abridge,
            Sugar sugar) {
        this.sugar = sugar;
        this.abridge = abridge;
        this.simplify = simplify;
        this.typeNames = typeNames;
        this.variableNames = variableNames;
    }

    /** The same, but it writes effect parameters as the core has them, and hides no method. */
    public TypePrinter inCore() {
        return new TypePrinter(typeNames, variableNames, simplify, abridge, Sugar.NONE);
    }

    /** The same, with those names for the declared types. */
    public TypePrinter naming(Function<TypeDeclaration, String> names) {
        return new TypePrinter(names, variableNames, simplify, abridge, sugar);
    }

    boolean hides(String name, MethodType method) {
        return sugar != Sugar.NONE && MadeUp.isHidden(name, method);
    }

    public static String print(Type type) {
        return FOR_PEOPLE.type(type);
    }

    public static String print(Effect effect) {
        return FOR_PEOPLE.effect(effect);
    }

    public static String print(MethodType type) {
        return FOR_PEOPLE.header(type, type.parameterNames());
    }

    /** {@code T ! E}. */
    public static String print(Type type, Effect effect) {
        return FOR_PEOPLE.outcome(type, effect);
    }

    public String outcome(Type type, Effect effect) {
        String text = type(type);
        return (functionOf(abridge.apply(type)).isPresent() ? "(" + text + ")" : text) + " ! " + effect(effect);
    }

    public String type(Type whole) {
        Type type = abridge.apply(whole);
        if (type instanceof TypeVariable variable) {
            return variableNames.apply(variable);
        }
        if (!(type instanceof ObjectType object)) {
            return type.toString();
        }
        Optional<MethodType> function = functionOf(object);
        if (function.isPresent()) {
            MethodType apply = function.get();
            return "(" + join(apply.parameters(), this::type) + ") -> " + outcome(apply.result(), apply.effect());
        }
        Map<String, MethodSignature> shown = Maps.filterEntries(
                object.methods(),
                method -> !hides(method.getKey(), method.getValue().type()));
        if (shown.isEmpty()) {
            return parents(object.parents());
        }
        String methods = shown.entrySet().stream()
                .map(method -> method(method.getKey(), method.getValue()))
                .collect(Collectors.joining("  ", "{ ", " }"));
        return object.parents().isEmpty() ? methods : parents(object.parents()) + " " + methods;
    }

    public String parents(List<NominalType> parents) {
        return parents.isEmpty() ? "Object" : sorted(parents.stream().map(this::nominal), " & ");
    }

    public String nominal(NominalType type) {
        StringBuilder out = new StringBuilder();
        appendNominal(abridge.apply(type.asType()).parents().get(0), out);
        return out.toString();
    }

    /** A chain of calls can nest type arguments thousands deep, and joining strings would copy them at each level. */
    private void appendNominal(NominalType type, StringBuilder out) {
        boolean isTuple =
                sugar == Sugar.ALL && (Prelude.is(type.asType(), "Pair") || Prelude.is(type.asType(), "Triple"));
        out.append(isTuple ? "" : typeNames.apply(type.declaration()));
        String separator = isTuple ? "(" : "[";
        Iterator<TypeVariable> parameters = type.declaration().typeParameters().iterator();
        for (Type argument : type.arguments()) {
            out.append(separator);
            separator = ", ";
            Optional<Effect> carried = sugar != Sugar.NONE
                            && parameters.hasNext()
                            && parameters.next().isEffect()
                    ? ObjectType.carriedBy(argument)
                    : Optional.empty();
            if (carried.isPresent()) {
                out.append("! ").append(effect(carried.get()));
            } else if (argument instanceof ObjectType object
                    && object.asNominal().isPresent()) {
                appendNominal(object.asNominal().get(), out);
            } else {
                out.append(type(argument));
            }
        }
        out.append(isTuple ? ")" : type.arguments().isEmpty() ? "" : "]");
    }

    public String arguments(List<? extends Type> arguments) {
        return arguments.isEmpty() ? "" : "[" + join(arguments, this::type) + "]";
    }

    public String effect(Effect written) {
        Effect effect = simplify.apply(sugar != Sugar.NONE ? written.unwrapped() : written);
        if (effect.calls().isEmpty()) {
            return effect.isAny() ? "any" : "pure";
        }
        return sorted(effect.calls().stream().map(this::callEffect), " | ");
    }

    private String callEffect(CallEffect call) {
        if (call.isInvalid()) {
            return "?";
        }
        if (sugar != Sugar.NONE && call.receiver() instanceof TypeVariable variable && variable.isEffect()) {
            return type(variable);
        }

        boolean isName = !(call.receiver() instanceof ObjectType object)
                || object.asNominal().isPresent();
        String receiver = type(call.receiver());
        return (isName ? receiver : "(" + receiver + ")") + "." + call.method() + arguments(call.typeArguments());
    }

    /** {@code def m[X](a: A): T ! E}; a magic method has no written effect. */
    public String method(String name, MethodSignature method) {
        MethodType type = method.type();
        String rest = method.isMagic()
                ? parameters(type, type.parameterNames()) + ": " + type(type.result())
                : header(type, type.parameterNames());
        return method.kind().keyword() + " " + name + rest;
    }

    public static String printMethod(String name, MethodSignature method) {
        return FOR_PEOPLE.method(name, method);
    }

    /** {@code [X <: U](a: A): T ! E}. */
    public String header(MethodType type, List<String> names) {
        return parameters(type, names) + ": " + outcome(type.result(), type.effect());
    }

    private String parameters(MethodType type, List<String> names) {
        return typeParameters(type.typeParameters())
                + IntStream.range(0, names.size())
                        .mapToObj(i ->
                                names.get(i) + ": " + type(type.parameters().get(i)))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    public String typeParameters(List<TypeVariable> parameters) {
        return parameters.isEmpty() ? "" : "[" + join(parameters, this::typeParameter) + "]";
    }

    private String typeParameter(TypeVariable parameter) {
        if (sugar != Sugar.NONE && parameter.isEffect()) {
            return "effect " + type(parameter);
        }
        return (parameter.isComparable() ? "data " : "")
                + type(parameter)
                + (ObjectType.OBJECT.equals(parameter.bound()) ? "" : " <: " + type(parameter.bound()));
    }

    private static Type asFunction(Type type) {
        return type instanceof ObjectType object
                ? object.asLiteralFunction().<Type>map(ObjectType::function).orElse(type)
                : type;
    }

    private static Optional<MethodType> functionOf(Type type) {
        return type instanceof ObjectType object ? object.asFunction() : Optional.empty();
    }

    private static String sorted(Stream<String> texts, String separator) {
        return texts.sorted(BY_CODE_POINT).collect(Collectors.joining(separator));
    }

    private static <T> String join(List<? extends T> items, Function<T, String> print) {
        return items.stream().map(print).collect(Collectors.joining(", "));
    }
}
