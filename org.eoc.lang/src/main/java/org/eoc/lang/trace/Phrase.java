package org.eoc.lang.trace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.elaboration.sugar.Sugar;

/** Source text, with how tightly it binds. */
record Phrase(String text, Level level) {
    static final Phrase ELIDED = atom("…");

    /** The grammar's levels, loosest first. */
    enum Level {
        OPEN,
        MATCH,
        COMPARISON,
        SUM,
        PRODUCT,
        UNARY,
        ATOM
    }

    private static final Map<String, Level> ARITHMETIC =
            Map.of("+", Level.SUM, "-", Level.SUM, "*", Level.PRODUCT, "/", Level.PRODUCT, "%", Level.PRODUCT);

    static Phrase atom(String text) {
        return new Phrase(text, Level.ATOM);
    }

    static Phrase open(String text) {
        return new Phrase(text, Level.OPEN);
    }

    /** The parts between brackets, after a name that may be empty. */
    static Phrase applied(String name, List<Phrase> parts) {
        return atom(name + "(" + joined(parts) + ")");
    }

    static String joined(List<Phrase> parts) {
        return String.join(", ", Mapping.<Phrase, String>of(parts, Phrase::text));
    }

    /** The operator that calls the method with that many arguments. */
    static Optional<String> operatorOf(String method, int arguments) {
        return (arguments == 0 ? Sugar.UNARY : Sugar.BINARY)
                .entrySet().stream()
                        .filter(entry -> arguments <= 1
                                && entry.getValue().equals(method)
                                && !entry.getKey().equals("!="))
                        .map(Map.Entry::getKey)
                        .findFirst();
    }

    /** With the operator before it, or between it and the one argument. */
    Phrase with(String operator, List<Phrase> arguments) {
        if (arguments.isEmpty()) {
            return new Phrase(operator + at(Level.UNARY), Level.UNARY);
        }
        Level own = ARITHMETIC.getOrDefault(operator, Level.COMPARISON);
        Level tighter = Level.values()[own.ordinal() + 1];
        return new Phrase(
                at(own == Level.COMPARISON ? tighter : own) + " " + operator + " "
                        + arguments.get(0).at(tighter),
                own);
    }

    /** The text where that level is needed. */
    String at(Level needed) {
        return level.compareTo(needed) < 0 ? "(" + text + ")" : text;
    }
}
