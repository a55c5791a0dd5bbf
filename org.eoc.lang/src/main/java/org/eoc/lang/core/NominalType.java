package org.eoc.lang.core;

import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code N[T…]}: a declared type with its type arguments. */
public final class NominalType {
    private final TypeDeclaration declaration;
    private final List<Type> arguments;
    private final Extent extent;
    private final int hash;
    private ObjectType asType;

    public NominalType(TypeDeclaration declaration, List<? extends Type> arguments) {
        this.declaration = declaration;
        this.arguments = List.copyOf(arguments);
        this.extent = new Extent().addAll(arguments);
        this.hash = 31 * declaration.name().hashCode() + this.arguments.hashCode();
    }

    public TypeDeclaration declaration() {
        return declaration;
    }

    public List<Type> arguments() {
        return arguments;
    }

    public Set<TypeVariable> freeVariables() {
        return extent.variables();
    }

    Extent extent() {
        return extent;
    }

    /** Replaces the declaration's type parameters by this type's arguments. */
    public TypeSubstitution instantiation() {
        return TypeSubstitution.of(declaration.typeParameters(), arguments);
    }

    /** The declared parents at this type's arguments. Parents that come out the same stay apart. */
    public List<NominalType> parents() {
        if (arguments.isEmpty()) {
            return declaration.parents();
        }
        TypeSubstitution instantiation = instantiation();
        return Mapping.of(declaration.parents(), parent -> parent.substitute(instantiation));
    }

    public NominalType substitute(TypeSubstitution substitution) {
        return substitution.touches(freeVariables())
                ? new NominalType(declaration, substitution.apply(arguments))
                : this;
    }

    public ObjectType asType() {
        // Two threads may each make one, which does no harm: it is immutable.
        ObjectType type = asType;
        if (type == null) {
            type = new ObjectType(List.of(this), Map.of());
            asType = type;
        }
        return type;
    }

    @Override
    public boolean equals(Object other) {
        return this == other
                || other instanceof NominalType that
                        && hash == that.hash
                        && declaration == that.declaration
                        && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return TypePrinter.print(asType());
    }
}
