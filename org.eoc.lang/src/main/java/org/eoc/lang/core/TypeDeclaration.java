package org.eoc.lang.core;

import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eoc.lang.source.Span;

/**
 * A nominal type's declaration, compared by identity. Declarations refer to each other in any order, so their
 * parts are supplied on demand.
 */
public final class TypeDeclaration {
    private final String name;
    private final Span span;
    private final Form form;
    private final List<TypeVariable> typeParameters;
    private final NominalType selfType;
    private final Supplier<Ancestry> ancestry;
    private final Supplier<Lineage> lineage;
    private final Map<String, MethodDeclaration> methods;

    /** The declared parents. Where they are not {@code complete}, an error has cost the type a parent or a method. */
    public record Ancestry(List<NominalType> parents, boolean complete) {}

    /** What was written, for the declaration to be made. */
    public enum Role {
        TYPE,
        DATA,
        CASE,
        VISITOR,
        FUNCTION
    }

    /** The role, and the data type that the declaration is or is a case of. The calculus needs neither. */
    public record Form(Role role, Supplier<Optional<DataType>> data) {
        public Form(Role role) {
            this(role, Optional::empty);
        }
    }

    public TypeDeclaration(
            String name,
            Span span,
            Form form,
            List<TypeVariable> typeParameters,
            Supplier<Ancestry> ancestry,
            Supplier<Lineage> lineage,
            Function<TypeDeclaration, List<MethodDeclaration>> methods) {
        this.name = name;
        this.span = span;
        this.form = form;
        this.typeParameters = List.copyOf(typeParameters);
        this.selfType = new NominalType(this, typeParameters);
        this.ancestry = ancestry;
        this.lineage = lineage;
        this.methods = Maps.uniqueIndex(methods.apply(this), MethodDeclaration::name);
    }

    /** A declaration whose parents are known. */
    public static TypeDeclaration madeUp(
            String name,
            Span span,
            Form form,
            List<TypeVariable> typeParameters,
            List<NominalType> parents,
            Function<TypeDeclaration, List<MethodDeclaration>> methods) {
        Ancestry ancestry = new Ancestry(parents, true);
        return new TypeDeclaration(
                name, span, form, typeParameters, () -> ancestry, () -> Lineage.of(ancestry), methods);
    }

    public String name() {
        return name;
    }

    /** Where the name is declared. */
    public Span span() {
        return span;
    }

    public Role role() {
        return form.role();
    }

    /** The data type that this is, or is a case of. Some of the prelude's {@code type}s count as one. */
    public Optional<DataType> data() {
        return form.data().get();
    }

    /** For a type with an effect parameter: the method that gives an object the type that {@code this} has. */
    public Optional<MethodDeclaration> view() {
        return Iterables.any(typeParameters, TypeVariable::isEffect)
                ? Optional.ofNullable(methods.get(MadeUp.viewOf(name)))
                : Optional.empty();
    }

    /** Whether the source can name it as a type. */
    public boolean isNamed() {
        return role() != Role.VISITOR && role() != Role.FUNCTION;
    }

    public List<TypeVariable> typeParameters() {
        return typeParameters;
    }

    public List<NominalType> parents() {
        return ancestry.get().parents();
    }

    /** The parents, for annotations: they may be read before the parents' type arguments, or as a part of them. */
    public Lineage lineage() {
        return lineage.get();
    }

    public boolean isComplete() {
        return ancestry.get().complete();
    }

    /** The type's own methods, in source order. */
    public Map<String, MethodDeclaration> methods() {
        return methods;
    }

    /** The type at its own type parameters. */
    public NominalType selfType() {
        return selfType;
    }

    public NominalType at(Type... arguments) {
        return arguments.length == 0 && typeParameters.isEmpty() ? selfType : new NominalType(this, List.of(arguments));
    }

    @Override
    public String toString() {
        return name;
    }
}
