package org.eoc.lang.monad;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.rules.Ancestors;

/** The magic methods of the prelude: all that the built-in monads interpret. */
public enum Operation {
    THROW("Exception", "throw"),
    FAIL("Failure", "fail"),
    CHOOSE("Chooser", "choose"),
    RANGE("Search", "range"),
    REJECT("Search", "reject"),
    FLIP("Random", "flip"),
    NEW("State", "new"),
    GET("State", "get"),
    SET("State", "set"),
    PRINT("Console", "print"),
    READ_LINE("Input", "readLine");

    private static final Map<String, Operation> BY_METHOD =
            Maps.uniqueIndex(List.of(values()), operation -> operation.method);

    private final String type;
    private final String method;

    Operation(String type, String method) {
        this.type = type;
        this.method = method;
    }

    /** The operation that the method is on a value with these parents, whether or not they declare it again. */
    public static Optional<Operation> of(List<NominalType> parents, String method, Prelude prelude) {
        return named(method).filter(operation -> operation.isOn(parents, prelude));
    }

    static Optional<Operation> named(String method) {
        return Optional.ofNullable(BY_METHOD.get(method));
    }

    boolean isOn(List<NominalType> parents, Prelude prelude) {
        return Ancestors.originOfMagic(parents, method)
                .filter(origin -> Prelude.declares(origin.owner())
                        && type.equals(origin.owner().name()))
                .isPresent();
    }

    /** As in {@code Chooser.choose}. */
    public String qualifiedName() {
        return type + "." + method;
    }
}
