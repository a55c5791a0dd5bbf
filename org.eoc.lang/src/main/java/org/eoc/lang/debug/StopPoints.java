package org.eoc.lang.debug;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Data;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.NamedValue;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Variable;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.source.Span;
import org.eoc.lang.validation.CheckedFile;

/**
 * The redex that a breakpoint on a line stops at: the first to be evaluated on that line, or on the next that has one.
 */
public final class StopPoints {
    /** They hold no code of their own. That of a {@code val} is visited where it is declared. */
    private static final Set<Class<?>> LEAVES = Set.of(
            Variable.class,
            IntValue.class,
            StringValue.class,
            LiteralDivision.class,
            NamedValue.class,
            NamedComputation.class);

    private final Map<String, NavigableMap<Integer, Span>> byFile = new HashMap<>();

    public StopPoints(CheckedProgram program) {
        for (CheckedFile file : program.files()) {
            file.types().forEach(type -> type.methods().values().forEach(method -> method.definition()
                    .ifPresent(defined -> visit(defined.body()))));
            Stream.concat(file.vals().stream(), file.mains().stream()).forEach(definition -> visit(definition.body()));
        }
    }

    public Optional<Span> at(Path file, int line) {
        return Optional.ofNullable(byFile.getOrDefault(file.toString(), Collections.emptyNavigableMap())
                        .ceilingEntry(line))
                .map(Map.Entry::getValue);
    }

    /** Whether the computation is one that the source has and that does something itself. */
    static boolean isAction(Computation term) {
        return (term instanceof Call || term instanceof Return || term instanceof LiteralDivision)
                && term.span().isWritten();
    }

    private void visit(Term term) {
        if (term instanceof Computation computation && isAction(computation)) {
            Span span = computation.span();
            byFile.computeIfAbsent(span.file().name(), name -> new TreeMap<>()).putIfAbsent(span.line(), span);
        }
        if (term instanceof Do sequence) {
            visit(sequence.first());
            visit(sequence.sequel().body());
        } else if (term instanceof Try attempt) {
            visit(attempt.body());
            attempt.handler().clauses().forEach(clause -> visit(clause.body()));
            visit(attempt.handler().last().body());
        } else if (term instanceof Call call) {
            visit(call.receiver());
            call.arguments().forEach(this::visit);
        } else if (term instanceof Return result) {
            visit(result.value());
        } else if (term instanceof ObjectValue object && Data.items(object).isEmpty()) {
            object.methods().forEach(method -> visit(method.body()));
        } else if (term instanceof ObjectValue list) {
            Data.items(list).orElseThrow().forEach(this::visit);
        } else if (!LEAVES.contains(term.getClass())) {
            throw new IllegalStateException("a kind of term has no stop points: " + term.getClass());
        }
    }
}
