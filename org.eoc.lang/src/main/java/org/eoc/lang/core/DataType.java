package org.eoc.lang.core;

import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A type whose values are built from cases, in the paper's encoding of {@code Nat}. A case has the type parameters of
 * its data type.
 *
 * @param visitor has the type parameters of the data type, then the result; a type that is its one case has none
 * @param dispatch the method that takes the visitor
 */
public record DataType(
        TypeDeclaration declaration, List<Case> cases, Optional<TypeDeclaration> visitor, String dispatch) {
    public static final String MATCH = "match";

    /** Gives what comparing and printing need: a list of the case's index, its name, and its fields. */
    public static final String PARTS = MadeUp.PREFIX + "parts";

    /**
     * The library's type that compares and prints. {@link #PARTS} takes one, so no method of version 1 is mistaken for
     * it.
     */
    public static final String STRUCTURE = "_Structure";

    /** Whether a method named {@link #PARTS} has that one's parameters. */
    public static boolean givesParts(MethodType method) {
        return method.typeParameters().isEmpty()
                && method.parameters().size() == 1
                && method.parameters().get(0) instanceof ObjectType key
                && key.asNominal().isPresent()
                && Prelude.is(key, STRUCTURE);
    }

    /** A case, with the visitor's method for it and the pure methods that give its fields. */
    public record Case(TypeDeclaration declaration, String visit, List<String> fields) {
        public List<Type> fieldTypes(List<? extends Type> arguments) {
            TypeSubstitution instantiation = TypeSubstitution.of(declaration.typeParameters(), arguments);
            return Mapping.of(
                    fields,
                    field -> declaration.methods().get(field).type().result().substitute(instantiation));
        }

        /** The case as a function of its fields. */
        public MethodType constructor() {
            return new MethodType(
                            declaration.typeParameters(),
                            fields,
                            fieldTypes(declaration.typeParameters()),
                            declaration.selfType().asType(),
                            Effect.PURE)
                    .declaredAt(declaration.span());
        }

        public String name() {
            return declaration.name();
        }

        // Written out, since a record's own two are slow to link at start-up.
        @Override
        public boolean equals(Object other) {
            return other instanceof Case that
                    && declaration.equals(that.declaration)
                    && visit.equals(that.visit)
                    && fields.equals(that.fields);
        }

        @Override
        public int hashCode() {
            return Objects.hash(declaration, visit, fields);
        }
    }

    /** The case that the declaration is, if it is one. */
    public static Optional<Case> caseOf(TypeDeclaration declaration) {
        return declaration.data().flatMap(data -> data.cases().stream()
                .filter(found -> found.declaration() == declaration)
                .findFirst());
    }
}
