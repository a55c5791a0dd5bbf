package org.eoc.lang.debug;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.Data;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.Mapping;
import org.eoc.lang.core.MethodDefinition;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.NamedValue;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Value;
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

    private final Map<Variable, MethodDefinition> methods = new HashMap<>();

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
        if (term instanceof ObjectValue object) {
            Optional<List<Value>> items = Data.items(object);
            if (items.isPresent()) {
                items.get().forEach(this::visit);
                return;
            }
            object.methods().forEach(method -> methods.put(method.self(), method));
        }
        partsOf(term).forEach(this::visit);
    }

    /** In the order of evaluation. */
    static List<? extends Term> partsOf(Term term) {
        if (term instanceof Do sequence) {
            return List.of(sequence.first(), sequence.sequel().body());
        }
        if (term instanceof Try attempt) {
            return Streams.concat(
                            Stream.of(attempt.body()),
                            attempt.handler().clauses().stream().map(Clause::body),
                            Stream.of(attempt.handler().last().body()))
                    .toList();
        }
        if (term instanceof Call call) {
            return Lists.asList(call.receiver(), call.arguments().toArray(Value[]::new));
        }
        if (term instanceof Return result) {
            return List.of(result.value());
        }
        if (term instanceof ObjectValue object) {
            return Mapping.of(object.methods(), MethodDefinition::body);
        }
        if (!LEAVES.contains(term.getClass())) {
            throw new IllegalStateException("a kind of term has no stop points: " + term.getClass());
        }
        return List.of();
    }

    public Captures captures() {
        return new Captures(methods);
    }
}
