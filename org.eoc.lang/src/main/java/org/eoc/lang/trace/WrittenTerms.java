package org.eoc.lang.trace;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.Handler;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.MadeUp;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.core.TermText;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.TypePrinter;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;

/** Writes a core term on one line, with the sugar put back, and with no name that elaboration made up. */
public final class WrittenTerms implements TermText {
    public static final WrittenTerms BRIEF = new WrittenTerms(new Room(12, 5, 40, 8, false));
    public static final WrittenTerms OUTLINE = new WrittenTerms(new Room(2, 3, 12, 8, false));
    public static final WrittenTerms WHOLE = new WrittenTerms(new Room(30, 30, 300, 100, true));

    /** A step inside the library may have to show one of its own types. */
    public static final TypePrinter TYPES = TypePrinter.ABRIDGED.naming(MadeUp::nameOf);

    /** No text has these, since strings are quoted. */
    private static final char START = '\u0001';

    private static final char END = '\u0002';

    /** How many {@code do}s are followed. A long list literal has two for each item, and a view has a shallow stack. */
    private static final int MOST_LINKS = 300;

    private final Room room;

    /**
     * How much is shown; the rest is "…". Terms share their parts, and written out they can be exponentially larger.
     *
     * @param depth of computations
     * @param parts of one value, and of the computations of one term
     * @param items of a list or a map
     * @param isWhole whether literals are uncut, and an object shows the bodies of its methods
     */
    record Room(int depth, int valueDepth, int parts, int items, boolean isWhole) {}

    private WrittenTerms(Room room) {
        this.room = room;
    }

    @Override
    public String of(Term term) {
        Writing writing = new Writing(term, null);
        return (term instanceof Value value ? writing.values.of(value) : writing.computation((Computation) term))
                .text();
    }

    @Override
    public TermPrinter.Marked of(Computation whole, Computation part) {
        Writing writing = new Writing(part, whole);
        String text = writing.computation(whole).text();
        // The part may be among the items that a long list leaves out.
        text = text.indexOf(START) < 0 ? "… " + writing.marked.text() + " …" : text;
        return new TermPrinter.Marked(
                CharMatcher.inRange(START, END).removeFrom(text), text.indexOf(START), text.indexOf(END) - 1);
    }

    /** What waits for a value, with □ in the value's place. */
    public String of(Sequel sequel) {
        return new Writing(null, null).sequence(Phrase.atom("□"), sequel).text();
    }

    /** The writing of one term. */
    private final class Writing {
        private final WrittenValues values = new WrittenValues(room, this::inner);
        private final WrittenCalls calls = new WrittenCalls(values, this::inner);
        private final Operands operands = new Operands();

        /** The computations from the whole down to the marked one. Each is met once, before any copy of it. */
        private final Set<Computation> toMark = Sets.newIdentityHashSet();

        /** What takes the next step. Only there does a {@code return} show. */
        private final Term redex;

        private Phrase marked = Phrase.atom(START + "…" + END);
        private int depth;
        private int parts;
        private int links;

        /** With no whole, nothing is marked. */
        Writing(Term redex, Computation whole) {
            this.redex = redex;
            for (Computation term = whole; term != null; term = term == redex ? null : firstOf(term)) {
                toMark.add(term);
            }
        }

        private Computation firstOf(Computation term) {
            return term instanceof Do sequence ? sequence.first() : term instanceof Try attempt ? attempt.body() : null;
        }

        private Phrase inner(Computation term) {
            depth++;
            boolean isLeaf = term instanceof Return || term instanceof NamedComputation;
            Phrase phrase =
                    !isLeaf && (depth >= room.depth() || parts++ > room.parts()) ? Phrase.ELIDED : plain(term, false);
            depth--;
            return phrase;
        }

        /** A term that runs before all else in the one around it. */
        Phrase computation(Computation term) {
            if (!toMark.remove(term)) {
                return plain(term, term == redex);
            }
            Phrase phrase = plain(term, term == redex);
            if (term != redex) {
                return phrase;
            }
            marked = new Phrase(START + phrase.text() + END, phrase.level());
            return marked;
        }

        private Phrase first(Computation term, boolean ofRedex) {
            return toMark.contains(term)
                    ? computation(term)
                    : ofRedex
                            ? plain(term, term instanceof Return)
                            : parts++ > room.parts() ? inner(term) : plain(term, false);
        }

        private Phrase plain(Computation term, boolean isRedex) {
            if (term instanceof Call call) {
                return calls.of(call);
            }
            if (term instanceof Return result) {
                Phrase value = values.of(result.value());
                return isRedex ? Phrase.open("return " + value.text()) : value;
            }
            if (term instanceof Do sequence) {
                return links++ > MOST_LINKS ? Phrase.ELIDED : sequence(sequence, isRedex);
            }
            if (term instanceof Try attempt) {
                return Phrase.open("try " + first(attempt.body(), isRedex).at(Phrase.Level.MATCH) + " with "
                        + handler(attempt.handler()));
            }
            if (term instanceof LiteralDivision division) {
                return values.of(division.dividend())
                        .with(division.isRemainder() ? "%" : "/", values.of(List.of(new IntValue(division.divisor()))));
            }
            return Phrase.atom(((NamedComputation) term).declaration().text());
        }

        private Phrase sequence(Do sequence, boolean isRedex) {
            Sequel sequel = sequence.sequel();
            Variable variable = sequel.variable();
            // A pattern's name for a part that an earlier pattern has named is no step of the user's.
            if (sequence.first() instanceof Return result
                    && (variable.role() == Variable.Role.TEMPORARY
                            || result.value() instanceof Variable
                                    && !result.span().isWritten())) {
                values.know(variable, result.value());
                if (isRedex && operands.holdsOne(sequel)) {
                    values.standIn(variable, plain(result, true));
                }
                return plain(sequel.body(), false);
            }
            Optional<MethodDefinition> local = sequence.first() instanceof Return result
                    ? Callables.applyOf(result.value())
                            .filter(apply -> apply.self().isWritten()
                                    && apply.self().name().equals(variable.name()))
                    : Optional.empty();
            if (local.isPresent()) {
                return Phrase.open(values.definition("do def " + variable.name(), local.get(), " = ") + "; "
                        + inner(sequel.body()).text());
            }
            if (sequence.first() instanceof Call call) {
                if (call.receiver() instanceof Variable whole && whole.role() == Variable.Role.TUPLE) {
                    return plain(sequel.body(), false);
                }
                values.nameAfter(variable, call.method());
            }
            return sequence(first(sequence.first(), isRedex), sequel);
        }

        Phrase sequence(Phrase first, Sequel sequel) {
            if (operands.holdsOne(sequel)) {
                values.standIn(sequel.variable(), first);
                return plain(sequel.body(), false);
            }
            String name = values.of(sequel.variable()).text();
            String bound = first.text().matches("(?s)\\x01?(do|try) .*") ? first.at(Phrase.Level.MATCH) : first.text();
            return Phrase.open("do " + (Variable.WILDCARD.equals(name) ? "" : name + " = ") + bound + "; "
                    + inner(sequel.body()).text());
        }

        private String handler(Handler handler) {
            List<String> members = new ArrayList<>(Mapping.of(handler.clauses(), this::clause));
            Sequel last = handler.last();
            if (last.variable().isWritten()
                    || !(last.body() instanceof Return result && result.value() == last.variable())) {
                members.add("return " + values.of(last.variable()).text() + " => "
                        + inner(last.body()).text());
            }
            return "{ " + String.join("  ", members) + " }";
        }

        private String clause(Clause clause) {
            String self = clause.self().isWritten() ? clause.self().name() + ": " : "";
            return Phrase.applied(
                                    clause.mode().keyword() + " " + self + clause.receiver() + "." + clause.method(),
                                    values.of(clause.parameters()))
                            .text()
                    + " => " + inner(clause.body()).text();
        }
    }
}
