package org.eoc.lang.monad;

import com.google.common.base.Equivalence;
import com.google.common.collect.Interner;
import com.google.common.collect.Interners;
import com.google.common.collect.MapMaker;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.api.monad.Task;
import org.eoc.lang.core.AlphaEquivalence;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.Clause;
import org.eoc.lang.core.Computation;
import org.eoc.lang.core.IntValue;
import org.eoc.lang.core.MonadDefinition;
import org.eoc.lang.core.NominalType;
import org.eoc.lang.core.ObjectValue;
import org.eoc.lang.core.Prelude;
import org.eoc.lang.core.StringValue;
import org.eoc.lang.core.Value;
import org.eoc.lang.reduction.Configuration;
import org.eoc.lang.reduction.DynamicTypes;
import org.eoc.lang.reduction.Stepper;
import org.eoc.lang.source.Wording;

/**
 * A monad that is written in EOC, on the stepper. Its elements are values. A task or a function of ours stands in them
 * as an integer, which is known by its identity.
 */
final class WrittenMonad implements Monad<Value> {
    private static final Set<Trait> TRAITS =
            EnumSet.of(Trait.BRANCHES, Trait.LABELS, Trait.DROPS, Trait.REPLAYS, Trait.COMPILES);

    private final MonadDefinition definition;
    private final Prelude prelude;
    private final Runnable checkStop;
    private final Stepper stepper;
    private final Map<Value, Held> tasks = new MapMaker().weakKeys().makeMap();
    private final Map<Value, UnaryOperator<Value>> functions =
            new MapMaker().weakKeys().makeMap();
    private final Interner<Numbered> numbers = Interners.newWeakInterner();
    private long made;

    /** Equal tasks get one number, which lasts while any of them does. */
    private record Numbered(Task task, long number) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Numbered that && task.equals(that.task);
        }

        @Override
        public int hashCode() {
            return task.hashCode();
        }
    }

    private record Held(Task task, Numbered numbered) {}

    WrittenMonad(MonadDefinition definition, Prelude prelude, Runnable checkStop) {
        this.definition = definition;
        this.prelude = prelude;
        this.checkStop = checkStop;
        this.stepper = new Stepper(prelude);
    }

    @Override
    public Monad<Value> forRun(Runnable stop) {
        return new WrittenMonad(definition, prelude, stop);
    }

    @Override
    public Optional<MonadDefinition> definition() {
        return Optional.of(definition);
    }

    @Override
    public Value unit(Task task) {
        Numbered own = new Numbered(task, made++);
        Held held = new Held(task, definition.merges() ? numbers.intern(own) : own);
        Value state = IntValue.of(held.numbered().number());
        tasks.put(state, held);
        return evaluate(definition.drive("unit", List.of(state), prelude), line -> {});
    }

    /** A monad of functions replays its binds whenever it is observed, and must meet the same tasks again. */
    @Override
    public Value bind(Value element, Function<Task, Value> rest) {
        return bind(
                "bind",
                element,
                new IdentityHashMap<Task, Value>(),
                state -> tasks.get(state).task(),
                rest);
    }

    @Override
    public Value run(Step.Magic<?> magic) {
        Call call = magic.call();
        Clause clause = runFor(
                        call.receiver().unfolded() instanceof ObjectValue object ? object.parents() : List.of(),
                        call.method())
                .orElseThrow();
        return bind(
                "answer",
                evaluate(clause.bodyFor(call), line -> {}),
                new HashMap<Equivalence.Wrapper<Value>, Value>(),
                AlphaEquivalence.OF_VALUES::wrap,
                result -> unit(magic.resume().apply(result.get())));
    }

    private <K> Value bind(
            String method, Value element, Map<K, Value> known, Function<Value, K> keyOf, Function<K, Value> rest) {
        Value handle = IntValue.of(made++);
        functions.put(handle, argument -> known.computeIfAbsent(keyOf.apply(argument), rest));
        return evaluate(definition.drive(method, List.of(element, handle), prelude), line -> {});
    }

    @Override
    public List<Line<Task>> observe(Value element) {
        List<Line<Task>> lines = new ArrayList<>();
        evaluate(definition.drive("observe", List.of(element), prelude), lines::add);
        return lines;
    }

    /** The monad's own code is pure, so the only magic calls are the driver's. */
    private Value evaluate(Computation term, Consumer<Line<Task>> lines) {
        Configuration at = Stepper.start(term);
        while (at instanceof Configuration.Running running) {
            checkStop.run();
            Stepper.Transition step = stepper.step(running);
            at = (step instanceof Stepper.Unhandled magic
                            ? magic.mgc(answer(magic.call(), lines))
                            : (Stepper.Reduced) step)
                    .next();
        }
        return ((Configuration.Result) at).value();
    }

    private Value answer(Call call, Consumer<Line<Task>> lines) {
        List<Value> arguments = call.arguments();
        if (call.method().equals("call")) {
            return functions.get(arguments.get(0)).apply(arguments.get(1));
        }
        String label = ((StringValue) arguments.get(0).unfolded()).value();
        lines.accept(new Line<>(
                label,
                BigFraction.ONE,
                arguments.stream().skip(1).map(state -> tasks.get(state).task()).findFirst()));
        return prelude.unit();
    }

    private Optional<Clause> runFor(List<NominalType> parents, String method) {
        return definition.runs().stream()
                .filter(run -> run.method().equals(method)
                        && new DynamicTypes(prelude).isInstance(parents, run.receiver(), run.span()))
                .findFirst();
    }

    @Override
    public String id() {
        return definition.declaration().name();
    }

    @Override
    public boolean interprets(List<NominalType> parents, String method, Prelude ofProgram) {
        return runFor(parents, method).isPresent();
    }

    @Override
    public Optional<String> clash(Set<Layer> layers) {
        if (layers.contains(Layer.STATE) && definition.mayCarryCells()) {
            return Optional.of(Wording.code(id())
                    + " cannot be combined with `state`: each task has cells of its own, and its `run`s could"
                    + " hand one task's cell to another. Let their results be comparable types or their own"
                    + " type parameters, or let all their parameters be comparable");
        }
        return layers.stream()
                .filter(layer -> layer.chooses() || layer == Layer.IO)
                .findFirst()
                .map(layer -> Wording.code(id()) + " cannot be combined with `" + layer
                        + "`: a monad of your own combines with `exception`, `state` and `output`");
    }

    @Override
    public boolean has(Trait trait) {
        return TRAITS.contains(trait);
    }
}
