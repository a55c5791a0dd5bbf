package org.eoc.lang.trace;

import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Data;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.NamedValue;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.RefValue;
import org.eoc.lang.core.StringLiterals;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.core.VariableNames;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;

/** Writes the values of one term as the source would: cases, tuples, lists, fractions, maps and functions. */
final class WrittenValues {
    private static final int LONGEST_LITERAL = 32;

    private final WrittenTerms.Room room;
    private final Function<Computation, Phrase> bodies;

    /** What is written in the place of a variable that the user did not name. */
    private final Map<Variable, Phrase> standIns = new HashMap<>();

    /** The temporaries whose values are known. */
    private final Map<Variable, Value> known = new HashMap<>();

    private int depth;
    private int parts;

    WrittenValues(WrittenTerms.Room room, Function<Computation, Phrase> bodies) {
        this.room = room;
        this.bodies = bodies;
    }

    void standIn(Variable variable, Phrase phrase) {
        standIns.put(variable, phrase);
    }

    void know(Variable variable, Value value) {
        known.put(variable, value);
        standIns.remove(variable);
    }

    /** Gives a variable that has no name or place of its own the name of the field that it holds. */
    void nameAfter(Variable variable, String field) {
        if (variable.role() == Variable.Role.TEMPORARY && variable.place().isEmpty()) {
            standIn(variable, Phrase.atom(field));
        }
    }

    /** Names for the variables of a pattern. The tests of one match nest, so none may hide another. */
    List<Phrase> namesFor(List<Variable> variables, List<String> fields) {
        Set<String> taken = standIns.values().stream().map(Phrase::text).collect(Collectors.toCollection(HashSet::new));
        return Streams.zip(variables.stream(), fields.stream(), (variable, field) -> {
                    String name = variable.role() == Variable.Role.WILDCARD
                            ? Variable.WILDCARD
                            : VariableNames.unused(variable.isWritten() ? variable.name() : field, taken);
                    taken.add(name);
                    return Phrase.atom(name);
                })
                .toList();
    }

    /** Writes with the phrases in the place of the variables. */
    Phrase with(List<Variable> variables, List<Phrase> phrases, Supplier<Phrase> write) {
        List<Phrase> hidden =
                Streams.zip(variables.stream(), phrases.stream(), standIns::put).toList();
        Phrase written = write.get();
        Streams.forEachPair(
                variables.stream(),
                hidden.stream(),
                (variable, outer) -> standIns.compute(variable, (key, inner) -> outer));
        return written;
    }

    Value resolved(Value value) {
        return value instanceof Variable variable && known.containsKey(variable)
                ? resolved(known.get(variable))
                : value;
    }

    List<Phrase> of(List<? extends Value> values) {
        return Mapping.of(values, this::of);
    }

    Phrase of(Value value) {
        if (value instanceof Variable variable) {
            return standIns.containsKey(variable)
                    ? standIns.get(variable)
                    : known.containsKey(variable) ? of(known.get(variable)) : Phrase.atom(nameOf(variable));
        }
        if (value instanceof NamedValue named) {
            return Phrase.atom(named.declaration().text());
        }
        if (value instanceof IntValue number) {
            return new Phrase(
                    cut(number.value().toString()),
                    number.value().signum() < 0 ? Phrase.Level.UNARY : Phrase.Level.ATOM);
        }
        if (value instanceof StringValue string) {
            return Phrase.atom(StringLiterals.quote(cut(string.value())));
        }
        if (value instanceof RefValue ref) {
            return Phrase.atom("Ref#" + ref.address());
        }
        ObjectValue object = (ObjectValue) value;
        parts = depth == 0 ? 0 : parts + 1;
        if (!object.methods().isEmpty() && (depth >= room.valueDepth() || parts > room.parts())) {
            return Phrase.ELIDED;
        }
        depth++;
        Phrase phrase = data(object).or(() -> function(object)).orElseGet(() -> object(object));
        depth--;
        return phrase;
    }

    /** An intermediate result goes by the expression that gives it. */
    private String nameOf(Variable variable) {
        return switch (variable.role()) {
            case TEMPORARY ->
                variable.place()
                        .filter(Span::isWritten)
                        .map(place -> "`" + quoted(place) + "`")
                        .orElse("it");
            case TUPLE -> quoted(variable.place().orElseThrow());
            default -> variable.name();
        };
    }

    private static String quoted(Span place) {
        String text = Prelude.contains(place) ? place.text().replaceAll("\\b_+(?=\\p{L})", "") : place.text();
        return Wording.cut(text.replaceAll("[\\s\\p{Cntrl}]+", " "), LONGEST_LITERAL);
    }

    private String cut(String text) {
        return room.isWhole() ? text : Wording.cut(text, LONGEST_LITERAL);
    }

    private Optional<Phrase> data(ObjectValue object) {
        OptionalInt numeral = Data.numeral(object);
        if (numeral.isPresent()) {
            return Optional.of(Phrase.atom("‹" + numeral.getAsInt() + "›"));
        }
        return items(object, room.items() + 1)
                .map(this::list)
                .or(() -> Data.construction(object)
                        .map(built -> construction(built.made().name(), isPreludes(object), of(built.fields()))))
                .or(() -> Data.fraction(object).map(this::fraction))
                .or(() -> Data.entries(object, room.items() + 1)
                        .map(entries -> Phrase.applied(
                                object.parents().get(0).declaration().name(),
                                some(
                                        entries,
                                        entry -> entry.size() == 1
                                                ? of(entry.get(0))
                                                : Phrase.applied("", of(entry))))));
    }

    private static boolean isPreludes(ObjectValue object) {
        return Prelude.declares(object.parents().get(0).declaration());
    }

    static Phrase construction(String name, boolean isPreludes, List<Phrase> fields) {
        String shown = !isPreludes ? name : name.equals("Pair") || name.equals("Triple") ? "" : MadeUp.unmarked(name);
        return fields.isEmpty()
                ? Phrase.atom(isPreludes && name.equals("Nil") ? "[]" : shown)
                : Phrase.applied(shown, fields);
    }

    /** As {@link Data#items}, but through the temporaries that are known. */
    Optional<List<Value>> items(Value list, int most) {
        List<Value> items = new ArrayList<>();
        Optional<Data.Construction> cell = Data.construction(resolved(list));
        while (items.size() < most && cell.filter(found -> found.is("Cons")).isPresent()) {
            items.add(cell.get().fields().get(0));
            cell = Data.construction(resolved(cell.get().fields().get(1)));
        }
        return items.size() == most || cell.filter(found -> found.is("Nil")).isPresent()
                ? Optional.of(items)
                : Optional.empty();
    }

    Phrase list(List<Value> items) {
        return Phrase.atom("[" + Phrase.joined(some(items, this::of)) + "]");
    }

    private <T> List<Phrase> some(List<T> items, Function<T, Phrase> write) {
        return IntStream.range(0, Math.min(items.size(), room.items() + 1))
                .mapToObj(i -> i < room.items() ? write.apply(items.get(i)) : Phrase.ELIDED)
                .toList();
    }

    Phrase fraction(List<Value> both) {
        Phrase above = of(both.get(0));
        return IntValue.of(1).equals(both.get(1))
                ? above
                : new Phrase(
                        above.at(Phrase.Level.UNARY) + "/" + of(both.get(1)).at(Phrase.Level.ATOM),
                        Phrase.Level.PRODUCT);
    }

    private Optional<Phrase> function(ObjectValue object) {
        return Callables.applyOf(object)
                .map(apply -> apply.self().isWritten()
                                && !Variable.THIS.equals(apply.self().name())
                                && (depth > 1 || !room.isWhole())
                        ? Phrase.atom(apply.self().name())
                        : Callables.passedOn(apply)
                                .map(Phrase::atom)
                                .orElseGet(() -> Phrase.open(definition("fun", apply, " => "))));
    }

    /** The name, the parameters and the body. */
    String definition(String name, MethodDefinition method, String arrow) {
        return Phrase.applied(name, of(method.parameters())).text()
                + arrow
                + bodies.apply(method.body()).text();
    }

    private Phrase object(ObjectValue object) {
        String parents = WrittenTerms.TYPES.parents(object.parents());
        List<MethodDefinition> shown = object.methods().stream()
                .filter(method -> !MadeUp.isHidden(method.name(), method.type()))
                .toList();
        String methods = room.isWhole() && depth == 1
                ? shown.stream()
                        .map(method -> definition("def " + method.name(), method, " = "))
                        .collect(Collectors.joining("  ", " { ", " }"))
                : shown.stream().map(MethodDefinition::name).collect(Collectors.joining(", ", "{", "}"));
        return new Phrase(
                shown.isEmpty() ? parents : object.parents().isEmpty() ? methods.strip() : parents + methods,
                object.parents().size() > 1 ? Phrase.Level.UNARY : Phrase.Level.ATOM);
    }
}
