package org.eoc.lang.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eoc.lang.source.Span;
import org.eoc.lang.source.Wording;

/** Writes core terms as source text, with every type argument and effect. */
public final class TermPrinter implements TermText {
    private static final String ELIDED = "…";
    private static final int LONGEST_BRIEF = 32;
    private static final int MOST_ITEMS = 8;
    private static final int DEEPEST_INDENT = 40;

    private final StringBuilder out = new StringBuilder();
    private final FreeNames freeNames = new FreeNames();
    private final TermStyle style;
    private final TypePrinter types;
    private final VariableNames names;
    private final Function<Span, String> valNames;
    private Computation marked;
    private boolean isPastMark;
    private int markStart;
    private int markEnd;
    private int indent;

    /** A text, and the stretch of it that is the marked subterm. */
    public record Marked(String text, int start, int end) {}

    /** {@code valNames} gives the name of the {@code val} that is declared at a span. */
    public TermPrinter(TermStyle style, TypePrinter types, VariableNames names, Function<Span, String> valNames) {
        this.style = style;
        this.types = types;
        this.names = names;
        this.valNames = valNames;
    }

    public TermPrinter(TermStyle style, VariableNames names) {
        this(style, TypePrinter.PLAIN, names, Span::text);
    }

    /** The text that a run shows. Congruent terms have the same, so no program can tell them apart. */
    public static String print(Term term) {
        return new TermPrinter(TermStyle.EXACT, new VariableNames(Set.of())).of(CanonicalForm.of(term));
    }

    public static String brief(Term term) {
        return new TermPrinter(TermStyle.BRIEF, new VariableNames(Set.of())).of(term);
    }

    @Override
    public String of(Term term) {
        return written(() -> {
            if (term instanceof Value value) {
                value(value);
            } else {
                computation((Computation) term, 0);
            }
        });
    }

    @Override
    public Marked of(Computation whole, Computation part) {
        marked = part;
        isPastMark = false;
        markStart = 0;
        markEnd = 0;
        String text = of(whole);
        marked = null;
        return new Marked(text, markStart, markEnd);
    }

    /** A method at one level of indentation. */
    public String of(MethodDefinition method) {
        return written(() -> indented(() -> method(method, 0)));
    }

    public String of(Clause clause) {
        return written(() -> clause(clause, 0));
    }

    public String of(Handler handler) {
        return written(() -> handler(handler, 0));
    }

    private String written(Runnable write) {
        out.setLength(0);
        write.run();
        return out.toString();
    }

    private void value(Value abbreviated) {
        Value value = abbreviated.unfolded();
        if (abbreviated instanceof NamedValue named && (style.multiline() || style.brief())) {
            out.append(valNames.apply(named.declaration()));
        } else if (value instanceof Variable variable) {
            out.append(names.of(variable));
        } else if (value instanceof IntValue number) {
            out.append(cut(number.value().toString()));
        } else if (value instanceof StringValue string) {
            out.append(StringLiterals.quote(cut(string.value())));
        } else if (value instanceof RefValue ref) {
            out.append("Ref")
                    .append(typeArguments(List.of(ref.content())))
                    .append(style.brief() ? "#" + ref.address() : "");
        } else if (style.brief()) {
            briefObject((ObjectValue) value);
        } else {
            object((ObjectValue) value);
        }
    }

    private String cut(String text) {
        return style.brief() ? Wording.cut(text, LONGEST_BRIEF) : text;
    }

    private String typeArguments(List<Type> arguments) {
        return arguments.isEmpty()
                ? ""
                : arguments.stream()
                        .map(type -> style.brief()
                                        && (type.height() > 3
                                                || types.type(type).length() > LONGEST_BRIEF)
                                ? ELIDED
                                : types.type(type))
                        .collect(Collectors.joining(", ", "[", "]"));
    }

    private void briefObject(ObjectValue object) {
        OptionalInt numeral = Data.numeral(object);
        Optional<List<Value>> items = Data.items(object, MOST_ITEMS + 1);
        if (numeral.isPresent()) {
            out.append('‹').append(numeral.getAsInt()).append('›');
        } else if (items.isPresent() && indent < 2) {
            out.append('[');
            indented(() -> values(
                    items.get().subList(0, Math.min(MOST_ITEMS, items.get().size()))));
            out.append(items.get().size() > MOST_ITEMS ? ", " + ELIDED + "]" : "]");
        } else {
            out.append(
                    object.parents().isEmpty() && !object.methods().isEmpty() ? "" : types.parents(object.parents()));
            out.append(
                    object.methods().isEmpty()
                            ? ""
                            : object.methods().stream()
                                    .map(MethodDefinition::name)
                                    .collect(Collectors.joining(", ", "{", "}")));
        }
    }

    private void object(ObjectValue object) {
        List<MethodDefinition> shown = object.methods().stream()
                .filter(method -> !types.hides(method.name(), method.type()))
                .toList();
        if (shown.isEmpty()) {
            out.append(types.parents(object.parents()));
        } else {
            out.append(object.parents().isEmpty() ? "" : types.parents(object.parents()) + " ");
            braces(shown.stream()
                    .<Runnable>map(method -> () -> method(method, 0))
                    .toList());
        }
    }

    private void method(MethodDefinition method, int depth) {
        names.within(() -> {
            out.append("def ");
            if (freeNames.of(method.body()).contains(method.self())) {
                String self = names.bind(method.self());
                out.append(Variable.THIS.equals(self) ? "" : self + ".");
            } else {
                out.append(names.isBound(Variable.THIS) ? "_." : "");
            }
            out.append(method.name())
                    .append(types.header(method.type(), names.bind(method.parameters())))
                    .append(" =");
            body(method.body(), depth);
        });
    }

    private void body(Computation body, int depth) {
        indented(() -> {
            separate(body instanceof Do || body instanceof Try);
            computation(body, depth + 1);
        });
    }

    private void computation(Computation term, int depth) {
        int start = out.length();
        boolean leadsToMark = marked != null && !isPastMark;
        isPastMark |= term == marked;
        int below = leadsToMark ? 0 : depth;
        if (depth >= style.depth() && !leadsToMark) {
            out.append(ELIDED);
        } else if (term instanceof Call call) {
            operand(call.receiver());
            out.append('.')
                    .append(call.method())
                    .append(typeArguments(call.typeArguments()))
                    .append('(');
            values(call.arguments());
            out.append(')');
        } else if (term instanceof Return result) {
            out.append("return ");
            value(result.value());
        } else if (term instanceof Do sequence) {
            sequence(sequence, below);
        } else if (term instanceof Try attempt) {
            out.append("try ");
            bracketed(attempt.body(), below);
            out.append(" with ");
            handler(attempt.handler(), below);
        } else if (term instanceof LiteralDivision division) {
            operand(division.dividend());
            out.append(division.isRemainder() ? " % " : " / ").append(division.divisor());
        } else {
            out.append(valNames.apply(((NamedComputation) term).declaration()));
        }
        if (term == marked && markEnd == 0) {
            markStart = start;
            markEnd = out.length();
        }
    }

    private void values(List<Value> values) {
        for (int i = 0; i < values.size(); i++) {
            out.append(i == 0 ? "" : ", ");
            value(values.get(i));
        }
    }

    private void operand(Value value) {
        boolean bracket = value instanceof IntValue number && number.value().signum() < 0
                || value instanceof ObjectValue object && object.parents().size() > 1;
        out.append(bracket ? "(" : "");
        value(value);
        out.append(bracket ? ")" : "");
    }

    private void bracketed(Computation term, int depth) {
        boolean bracket = (term instanceof Do || term instanceof Try) && depth + 1 < style.depth();
        out.append(bracket ? "(" : "");
        indent += bracket ? 1 : 0;
        computation(term, depth + 1);
        indent -= bracket ? 1 : 0;
        out.append(bracket ? ")" : "");
    }

    private void sequence(Do sequence, int depth) {
        Sequel sequel = sequence.sequel();
        String name = names.choose(sequel.variable());
        // A variable may have a wider type than its value, and that of a `try` is not evident from its parts.
        String annotation = style.multiline() && (!Variable.WILDCARD.equals(name) || endsInTry(sequence.first()))
                ? ": " + types.type(sequel.type())
                : "";
        out.append("do ")
                .append(Variable.WILDCARD.equals(name) && annotation.isEmpty() ? "" : name + annotation + " = ");
        bracketed(sequence.first(), depth);
        out.append(';');
        separate(true);
        names.within(() -> {
            names.bind(sequel.variable());
            computation(sequel.body(), depth + 1);
        });
    }

    private static boolean endsInTry(Computation term) {
        return term instanceof Do sequence ? endsInTry(sequence.sequel().body()) : term instanceof Try;
    }

    private void handler(Handler handler, int depth) {
        List<Runnable> parts = new ArrayList<>(handler.clauses().stream()
                .<Runnable>map(clause -> () -> clause(clause, depth))
                .toList());
        Sequel last = handler.last();
        // The paper, too, leaves out a final expression that only returns its variable.
        if (last.variable().isWritten()
                || !(last.body() instanceof Return result && result.value() == last.variable())) {
            parts.add(() -> names.within(() -> {
                out.append("return ").append(names.bind(last.variable())).append(" =>");
                body(last.body(), depth);
            }));
        }
        braces(parts);
    }

    private void clause(Clause clause, int depth) {
        names.within(() -> {
            String self = names.bind(clause.self());
            out.append(clause.mode().keyword())
                    .append(' ')
                    .append(Variable.WILDCARD.equals(self) ? "" : self + ": ")
                    .append(types.nominal(clause.receiver()))
                    .append('.')
                    .append(clause.method())
                    .append(types.arguments(clause.typeParameters()))
                    .append('(')
                    .append(String.join(", ", names.bind(clause.parameters())))
                    .append(") =>");
            body(clause.body(), depth);
        });
    }

    private void braces(List<Runnable> members) {
        out.append('{');
        indented(() -> members.forEach(member -> {
            out.append(member == members.get(0) || style.multiline() ? "" : " ");
            separate(true);
            member.run();
        }));
        separate(true);
        out.append('}');
    }

    private void indented(Runnable write) {
        indent++;
        write.run();
        indent--;
    }

    private void separate(boolean byLine) {
        out.append(byLine && style.multiline() ? "\n" + "  ".repeat(Math.min(indent, DEEPEST_INDENT)) : " ");
    }
}
