package org.eoc.lang.monad;

import java.util.Arrays;
import java.util.List;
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

    private final String type;
    private final String method;

    Operation(String type, String method) {
        this.type = type;
        this.method = method;
    }

    /** The operation that the method is on a value with these parents, whether or not they declare it again. */
    public static Optional<Operation> of(List<NominalType> parents, String method, Prelude prelude) {
        return Ancestors.originOfMagic(parents, method)
                .filter(origin -> prelude.declares(origin.owner()))
                .flatMap(origin -> Arrays.stream(values())
                        .filter(operation ->
                                operation.type.equals(origin.owner().name()) && operation.method.equals(method))
                        .findFirst());
    }

    /** As in {@code Chooser.choose}. */
    public String qualifiedName() {
        return type + "." + method;
    }
}
