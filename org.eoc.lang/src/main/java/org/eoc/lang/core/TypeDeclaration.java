package org.eoc.lang.core;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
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
    private final List<TypeVariable> typeParameters;
    private final NominalType selfType;
    private final Supplier<Ancestry> ancestry;
    private final Supplier<Lineage> lineage;
    private final Map<String, MethodDeclaration> methods;

    /** The declared parents. Where they are not {@code complete}, an error has cost the type a parent or a method. */
    public record Ancestry(List<NominalType> parents, boolean complete) {}

    public TypeDeclaration(
            String name,
            Span span,
            List<TypeVariable> typeParameters,
            Supplier<Ancestry> ancestry,
            Supplier<Lineage> lineage,
            Function<TypeDeclaration, List<MethodDeclaration>> methods) {
        this.name = name;
        this.span = span;
        this.typeParameters = List.copyOf(typeParameters);
        this.selfType = new NominalType(this, typeParameters);
        this.ancestry = ancestry;
        this.lineage = lineage;
        this.methods = Maps.uniqueIndex(methods.apply(this), MethodDeclaration::name);
    }

    public String name() {
        return name;
    }

    /** Where the name is declared. */
    public Span span() {
        return span;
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
