package org.eoc.lang.elaboration.sugar;

import java.util.Map;
import java.util.Set;
import org.eoc.lang.core.ObjectType;

/** The methods that operators and other sugar call. */
public final class Sugar {
    public static final Map<String, String> BINARY = Map.ofEntries(
            Map.entry("+", "plus"),
            Map.entry("-", "minus"),
            Map.entry("*", "times"),
            Map.entry("/", "div"),
            Map.entry("%", "mod"),
            Map.entry("==", "equals"),
            Map.entry("!=", "equals"),
            Map.entry("<", "lessThan"),
            Map.entry("<=", "atMost"),
            Map.entry(">", "greaterThan"),
            Map.entry(">=", "atLeast"));
    public static final Map<String, String> UNARY = Map.of("-", "negate", "!", "not");

    public static final Set<String> COMPARISONS = Set.of("==", "!=", "<", "<=", ">", ">=");

    private Sugar() {}

    /** Whether some sugar calls a method of that name. */
    public static boolean calls(String method) {
        return BINARY.containsValue(method) || UNARY.containsValue(method) || method.equals(ObjectType.APPLY);
    }
}
