package org.eoc.lang.validation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Names that other languages have, and what EOC has in their place. */
final class Habits {
    private static final String PRINT = "write `Console.println(text)`, or `Console.print(text)`";
    private static final String THROW =
            "an exception throws itself, as in `Exception.throw()`, or `Oops(\"why\").throw()` after `data Oops(why:"
                    + " String) <: Exception`";
    private static final String NOTHING =
            "write `None` for a missing value, `[]` for the empty list, or `()` for no result";
    private static final String NUMBER = "the numbers are `Int` and `Rational`";

    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry(
                    "resume",
                    "the value of a `continue` clause answers the call, so write `continue Ask.ask() => answer`. To"
                            + " resume twice, or later, takes a monad"),
            Map.entry("throw", THROW),
            Map.entry("raise", THROW),
            Map.entry("error", THROW),
            Map.entry("print", PRINT),
            Map.entry("println", PRINT),
            Map.entry("null", NOTHING),
            Map.entry("nil", NOTHING),
            Map.entry("undefined", NOTHING),
            Map.entry("yield", "write `Yield.yield(item)`"),
            Map.entry("self", "a method's receiver is `this`"),
            Map.entry("not", "write `!`"),
            Map.entry("Float", NUMBER),
            Map.entry("Double", NUMBER),
            Map.entry("Long", NUMBER),
            Map.entry("Integer", NUMBER),
            Map.entry("Boolean", "write `Bool`"),
            Map.entry("Char", "a character is a `String`"),
            Map.entry("Any", "the type of every value is `Object`"),
            Map.entry("Nothing", "what never returns gives any type, as in `def fail[X](): X ! Exception`"),
            Map.entry("IO", "the effects of input and output are `Input` and `Console`"));

    /** A method of ours, and then what it is called elsewhere. */
    private static final List<List<String>> METHODS = Stream.of(
                    "size length len count",
                    "length size len",
                    "show toString",
                    "first head headOption fst",
                    "second snd",
                    "drop tail rest skip",
                    "at get nth getAt",
                    "get lookup at find",
                    "put insert set add updated",
                    "add insert put push",
                    "prepend cons push",
                    "append concat",
                    "remove delete",
                    "contains has containsKey includes member elem",
                    "forAll all every",
                    "exists any some",
                    "fold foldLeft foldl reduce",
                    "sorted sort",
                    "sortBy sortWith",
                    "join mkString",
                    "indexed enumerate zipWithIndex",
                    "slice substring charAt",
                    "getOrElse unwrapOr unwrap get orDefault value",
                    "isEmpty isNone isSome isDefined nonEmpty",
                    "toList entries items",
                    "flatMap bind andThen",
                    "flatten concat join",
                    "updated set update",
                    "toUpper toUpperCase",
                    "toLower toLowerCase",
                    "distinct unique",
                    "to until range",
                    "set update modify",
                    "minus diff difference")
            .map(line -> List.of(line.split(" ")))
            .toList();

    private Habits() {}

    /** The end of a message about a name that is not declared. */
    static Optional<String> insteadOf(String name) {
        return Optional.ofNullable(NAMES.get(name));
    }

    /** Those of the methods that another language calls by the name. */
    static List<String> methodsFor(String name, Set<String> methods) {
        return METHODS.stream()
                .filter(names -> names.indexOf(name) > 0 && methods.contains(names.get(0)))
                .map(names -> names.get(0))
                .toList();
    }
}
