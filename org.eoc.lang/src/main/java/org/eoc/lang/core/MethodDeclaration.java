package org.eoc.lang.core;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eoc.lang.source.Span;

/** A method of a nominal type, compared by identity. Its type and body are supplied on demand. */
public final class MethodDeclaration {
    private final TypeDeclaration owner;
    private final String name;
    private final Span span;
    private final Kind kind;
    private final List<TypeVariable> typeParameters;
    private final Supplier<MethodType> type;
    private final Supplier<Optional<MethodDefinition>> definition;

    public MethodDeclaration(
            TypeDeclaration owner,
            String name,
            Span span,
            Kind kind,
            List<TypeVariable> typeParameters,
            Supplier<MethodType> type,
            Supplier<Optional<MethodDefinition>> definition) {
        this.owner = owner;
        this.name = name;
        this.span = span;
        this.kind = kind;
        this.typeParameters = List.copyOf(typeParameters);
        this.type = type;
        this.definition = definition;
    }

    /** A method that elaboration adds to the type. Its definition is made from its type. */
    public static MethodDeclaration madeUp(
            TypeDeclaration owner,
            String name,
            Kind kind,
            Supplier<MethodType> type,
            Function<MethodType, Optional<MethodDefinition>> definition) {
        Supplier<MethodType> once = Suppliers.memoize(type::get);
        return new MethodDeclaration(
                owner,
                name,
                owner.span(),
                kind,
                List.of(),
                once,
                Suppliers.memoize(() -> definition.apply(once.get())));
    }

    public TypeDeclaration owner() {
        return owner;
    }

    public String name() {
        return name;
    }

    /** Where the name is declared. */
    public Span span() {
        return span;
    }

    public Kind kind() {
        return kind;
    }

    /** Those that are written, known before {@link #type()}: the method's own annotations may need them. */
    public List<TypeVariable> typeParameters() {
        return typeParameters;
    }

    public MethodType type() {
        return type.get();
    }

    public MethodSignature signature() {
        return new MethodSignature(kind, type());
    }

    /** Empty for an abstract or magic method, and for a primitive of the prelude. */
    public Optional<MethodDefinition> definition() {
        return definition.get();
    }

    @Override
    public String toString() {
        return owner.name() + "." + name;
    }
}
