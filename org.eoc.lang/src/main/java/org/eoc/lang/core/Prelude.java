package org.eoc.lang.core;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eoc.lang.source.Span;

/** The types of the prelude that the language itself refers to. A file's own {@code Bool} does not hide these. */
public final class Prelude {
    private static final Set<String> PRIMITIVE = Set.of("Int", "String", "Ref");
    private static final Map<Integer, String> TUPLES = Map.of(0, "Unit", 2, "Pair", 3, "Triple");
    private static final Set<String> CLOSED = Set.of("Rational", "Map", "Set");
    private static final Set<String> WIDENING = Set.of("True", "False", "Zero", "Succ", "Nil", "None");

    private final Function<String, TypeDeclaration> declarations;

    /** The function gives null for a name that the prelude lacks. */
    public Prelude(Function<String, TypeDeclaration> declarations) {
        this.declarations = declarations;
    }

    public static boolean contains(Span span) {
        return span.file().isPrelude();
    }

    public TypeDeclaration declaration(String name) {
        return Objects.requireNonNull(declarations.apply(name), name);
    }

    public Optional<TypeDeclaration> find(String name) {
        return Optional.ofNullable(declarations.apply(name));
    }

    public static boolean declares(TypeDeclaration declaration) {
        return contains(declaration.span());
    }

    /** Whether the type's one parent is the prelude's type of that name. This loads no library. */
    public static boolean is(Type type, String name) {
        List<NominalType> parents = type.parents();
        return parents.size() == 1
                && parents.get(0).declaration().name().equals(name)
                && declares(parents.get(0).declaration());
    }

    /** Whether only the prelude may make the type's objects, since they have an invariant. */
    public static boolean isClosed(TypeDeclaration declaration) {
        return CLOSED.contains(declaration.name()) && declares(declaration);
    }

    /** Whether the type's values are built in, so that it can be neither a parent nor an object. */
    public boolean isPrimitive(TypeDeclaration declaration) {
        return PRIMITIVE.contains(declaration.name()) && declares(declaration);
    }

    /** Whether inference takes the type's parent in its place. */
    public boolean widens(TypeDeclaration declaration) {
        return WIDENING.contains(declaration.name()) && declares(declaration);
    }

    public ObjectType type(String name, Type... arguments) {
        return declaration(name).at(arguments).asType();
    }

    /** {@code () -> Unit ! E}: an effect as a type argument. */
    public ObjectType carrier(Effect effect) {
        return ObjectType.function(MethodType.of(type("Unit"), effect));
    }

    /** {@code Unit}, {@code Pair} or {@code Triple}, by the number of parts. */
    public Optional<TypeDeclaration> tuple(int parts) {
        return Optional.ofNullable(TUPLES.get(parts)).map(this::declaration);
    }

    public ObjectType intType() {
        return type("Int");
    }

    public ObjectType stringType() {
        return type("String");
    }

    public ObjectType boolType() {
        return type("Bool");
    }

    /** The object that has the named type as its parent and no methods of its own. */
    public ObjectValue object(String name, Type... arguments) {
        return new ObjectValue(List.of(declaration(name).at(arguments)), List.of());
    }

    public ObjectValue bool(boolean truth) {
        return object(truth ? "True" : "False");
    }

    public ObjectValue unit() {
        return object("Unit");
    }

    public ObjectValue cons(Type element, Value head, Value tail, Span span) {
        return new ObjectValue(
                List.of(declaration("Cons").at(element)),
                List.of(getter("head", element, head, span), getter("tail", type("List", element), tail, span)));
    }

    public ObjectValue some(Type element, Value value, Span span) {
        return new ObjectValue(
                List.of(declaration("Some").at(element)), List.of(getter("value", element, value, span)));
    }

    /** The numeral {@code Succ { def pred() = … }}; {@code Zero} for a number below 1. */
    public ObjectValue nat(BigInteger number, Span span) {
        ObjectValue numeral = object("Zero");
        List<NominalType> succ = List.of(declaration("Succ").at());
        Type natType = type("Nat");
        for (BigInteger rest = number; rest.signum() > 0; rest = rest.subtract(BigInteger.ONE)) {
            numeral = new ObjectValue(succ, List.of(getter("pred", natType, numeral, span)));
        }
        return numeral;
    }

    /** A method that only gives the value. */
    public static MethodDefinition getter(String name, Type result, Value value, Span span) {
        return new MethodDefinition(
                name,
                MethodType.of(result, Effect.PURE),
                Variable.wildcard(),
                List.of(),
                new Return(value, span.unwritten()));
    }
}
