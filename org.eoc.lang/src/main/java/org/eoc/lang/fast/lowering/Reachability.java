package org.eoc.lang.fast.lowering;

import com.google.common.collect.LinkedHashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.DataType;
import org.eoc.lang.core.Do;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.LiteralDivision;
import org.eoc.lang.core.MethodDeclaration;
import org.eoc.lang.core.NamedComputation;
import org.eoc.lang.core.NamedValue;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.Return;
import org.eoc.lang.core.Sequel;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Term;
import org.eoc.lang.core.Try;
import org.eoc.lang.core.Type;
import org.eoc.lang.core.TypeDeclaration;
import org.eoc.lang.core.Value;
import org.eoc.lang.core.Variable;
import org.eoc.lang.fast.ir.Shape;
import org.eoc.lang.reduction.MethodLookup;
import org.eoc.lang.rules.Ancestors;
import org.eoc.lang.rules.Rules;

/**
 * The first pass, a rapid type analysis: finds every shape that a run may make and every method that it may call, going
 * by names alone. A method is visited once both its name has been called and a shape that has it has been made.
 */
final class Reachability {
    private final Prelude prelude;
    private final StaticTypes types;
    private final Shapes shapes;
    private final MethodLookup lookup = new MethodLookup();
    private final Rules rules = new Rules();
    private final Set<String> called = new HashSet<>();
    private final SetMultimap<String, Shape> byMethod = LinkedHashMultimap.create();
    private final Map<Shape, Set<TypeDeclaration>> ancestors = new HashMap<>();
    private final Map<Map.Entry<String, List<TypeDeclaration>>, Map<Callee, List<Shape>>> candidates = new HashMap<>();
    private final Map<MethodDeclaration, Integer> handled = new LinkedHashMap<>();
    private final Map<Variable, Shape> exact = new HashMap<>();
    private final Set<Callee> reached = new HashSet<>();
    private final Set<Term> visited = Sets.newIdentityHashSet();
    private final Deque<Runnable> waiting = new ArrayDeque<>();

    Reachability(Prelude prelude, StaticTypes types, Shapes shapes) {
        this.prelude = prelude;
        this.types = types;
        this.shapes = shapes;
    }

    void include(Term root) {
        visit(root);
        finish();
    }

    void include(MethodDeclaration method) {
        reach(new Callee.Declared(method));
        finish();
    }

    void includeCallsOf(String name) {
        call(name);
        finish();
    }

    private void finish() {
        while (!waiting.isEmpty()) {
            waiting.remove().run();
        }
    }

    private void visit(Term term) {
        if (term instanceof ObjectValue object) {
            visit(object);
        } else if (term instanceof NamedValue named) {
            visit(named.value());
        } else if (term instanceof NamedComputation named) {
            if (visited.add(named.body())) {
                visit(named.body());
            }
        } else if (term instanceof Return result) {
            visit(result.value());
        } else if (term instanceof Call call) {
            call(call.method());
            visit(call.receiver());
            call.arguments().forEach(this::visit);
        } else if (term instanceof Do sequence) {
            visit(sequence.first());
            if (sequence.first() instanceof Return result && result.value() instanceof ObjectValue literal) {
                exact.put(sequence.sequel().variable(), shapes.of(literal).shape());
            }
            visit(sequence.sequel());
        } else if (term instanceof Try attempt) {
            visit(attempt.body());
            visit(attempt.handler().last());
            attempt.handler().clauses().forEach(this::visit);
        } else if (term instanceof LiteralDivision division) {
            visit(division.dividend());
        } else if (!(term instanceof Variable || term instanceof IntValue || term instanceof StringValue)) {
            throw new IllegalStateException("a kind of term is not compiled: " + term.getClass());
        }
    }

    private void visit(ObjectValue object) {
        if (visited.add(object)) {
            Shapes.Literal literal = shapes.of(object);
            add(literal.shape());
            object.methods().stream()
                    .filter(getter -> !literal.held().isEmpty())
                    .forEach(getter -> visit(getter.body()));
        }
    }

    private void visit(Sequel sequel) {
        types.declare(sequel.variable(), sequel.type());
        visit(sequel.body());
    }

    private void visit(Clause clause) {
        Type receiver = clause.receiver().asType();
        handled.putIfAbsent(originOf(receiver, clause.method()), handled.size());
        types.declare(clause.self(), receiver);
        types.declare(
                clause.parameters(),
                types.method(receiver, clause.method())
                        .type()
                        .instantiate(clause.typeParameters())
                        .parameters());
        visit(clause.body());
    }

    private void add(Shape shape) {
        if (!ancestors.containsKey(shape)) {
            ancestors.put(
                    shape,
                    Ancestors.of(shape.template().parents()).stream()
                            .map(NominalType::declaration)
                            .collect(Collectors.toSet()));
            for (String name : rules.signatures().names(shape.type())) {
                byMethod.put(name, shape);
                calleeOf(shape, name).filter(callee -> called.contains(name)).ifPresent(this::reach);
            }
        }
    }

    private void call(String name) {
        if (called.add(name)) {
            byMethod.get(name).forEach(shape -> calleeOf(shape, name).ifPresent(this::reach));
        }
    }

    private void reach(Callee callee) {
        if (reached.add(callee)) {
            if (callee instanceof Callee.Declared declared
                    && callee.definition().isEmpty()) {
                waiting.add(() ->
                        PrimitiveLowering.needsOf(declared.method(), prelude).forEach(this::visit));
            }
            if (callee instanceof Callee.Own own) {
                exact.put(own.definition().orElseThrow().self(), own.shape());
            }
            callee.definition()
                    .ifPresent(method -> waiting.add(() -> {
                        types.declare(
                                method.self(),
                                callee instanceof Callee.Own own
                                        ? own.shape().type()
                                        : ((Callee.Declared) callee)
                                                .method()
                                                .owner()
                                                .selfType()
                                                .asType());
                        types.declare(method.parameters(), method.type().parameters());
                        visit(method.body());
                    }));
        }
    }

    /** Whether a run may make a value that prints by its parts. */
    boolean makesCases() {
        return byMethod.containsKey(DataType.PARTS);
    }

    /** The one shape that the value has: it is a literal, or a variable that stands for one. */
    Optional<Shape> shapeOf(Value value) {
        return value.unfolded() instanceof ObjectValue literal
                ? Optional.of(shapes.of(literal).shape())
                : Optional.of(value).filter(Variable.class::isInstance).map(exact::get);
    }

    /** Empty for a magic method. */
    Optional<Callee> calleeOf(Shape shape, String name) {
        if (shape.method(name).isPresent()) {
            return Optional.of(new Callee.Own(shape, name));
        }
        return inherited(shape, name)
                .filter(found -> !found.isMagic())
                .map(found -> new Callee.Declared(found.method()));
    }

    Optional<MethodLookup.Inherited> inherited(Shape shape, String name) {
        return lookup.inParents(shape.template().parents(), name);
    }

    /** The methods that a call on the type may run, each with the shapes that lead to it. */
    Map<Callee, List<Shape>> candidates(Type receiver, String name) {
        List<TypeDeclaration> required =
                receiver.parents().stream().map(NominalType::declaration).toList();
        return candidates.computeIfAbsent(Map.entry(name, required), key -> {
            Map<Callee, List<Shape>> found = new LinkedHashMap<>();
            byMethod.get(name).stream()
                    .filter(shape -> ancestors.get(shape).containsAll(required))
                    .forEach(shape -> calleeOf(shape, name)
                            .ifPresent(callee -> found.computeIfAbsent(callee, absent -> new ArrayList<>())
                                    .add(shape)));
            return found;
        });
    }

    /** A magic method is known by its topmost declaration. */
    static MethodDeclaration originOf(Type receiver, String name) {
        return Ancestors.originOfMagic(receiver.parents(), name).orElseThrow();
    }

    /** The magic methods that have a clause somewhere, numbered. */
    Map<MethodDeclaration, Integer> handled() {
        return handled;
    }
}
