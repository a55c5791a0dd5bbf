package org.eoc.lang.reduction;

import java.util.List;
import java.util.Optional;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.Value;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.source.Span;

/** The kinds of value that comparing and printing tell apart. The library has a method for each that has parts. */
public enum Structure {
    UNIT("Unit"),
    BOOL("Bool"),
    NAT("Nat"),
    OPTION("Option"),
    LIST("List"),
    PAIR("Pair"),
    RATIONAL("Rational"),
    /** An object with {@link DataType#PARTS}. */
    CASE("Case"),
    OTHER("Other");

    public static final List<Structure> COMPARED = List.of(UNIT, BOOL, NAT, OPTION, LIST, PAIR, RATIONAL, CASE);
    public static final List<Structure> WRITTEN = List.of(OPTION, LIST, PAIR, CASE, OTHER);

    private final String word;

    Structure(String word) {
        this.word = word;
    }

    /** The type's instance of the prelude's type for this kind. */
    Optional<NominalType> instanceIn(Type type) {
        return Ancestors.of(type.parents()).stream()
                .filter(ancestor -> Prelude.is(ancestor.asType(), word))
                .findFirst();
    }

    /** The library's method for this kind, as {@code compareList} is for {@code compare}. */
    public String method(String primitive) {
        return primitive + word;
    }

    /** The call that prints a case, which has no {@code show}. */
    public static Call text(Value value, Prelude prelude, Span span) {
        return new Call(prelude.object(DataType.STRUCTURE), "text", List.of(), List.of(value), span);
    }
}
