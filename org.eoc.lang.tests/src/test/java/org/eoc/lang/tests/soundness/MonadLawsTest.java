package org.eoc.lang.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.eoc.api.monad.Task;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.monad.Dice;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.Line;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.reduction.Rule;
import org.eoc.lang.reduction.Stepper;
import org.eoc.lang.reference.Branch;
import org.eoc.lang.reference.Machine;
import org.eoc.lang.run.Collected;
import org.eoc.lang.run.RunOptions;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.tests.support.Programs;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The three laws, for every combination of the built-in monads, on every magic call that it interprets. */
class MonadLawsTest {
    private static final CheckedProgram CALLS = Programs.valid("""
        main a = Chooser.choose()       main b = Search.range(1, 3)     main c = Search.reject[Int]()
        main d = Random.flip(1, 3)      main e = Exception.throw[Int]() main f = Failure[Int].fail()
        main g = State.new[Int](1)      main h = Console.print("x")     main i = Input.readLine()
        """);

    /** A branch, with the answers that it has had. */
    private record Noted(List<String> answers, Branch branch) implements Task {}

    /** The branches of an element, what it has rejected, and what it did to the real streams. */
    private record Observation(List<Line<Task>> branches, BigFraction rejected, String printed) {}

    /** A stack's monad, over the machine that has its layers. */
    private record Stacked<E>(Monad<E> monad, Machine machine) {
        E unit(Noted task) {
            return monad.unit(task);
        }

        /** An exception skips the rest. */
        E bind(E first, Function<Noted, E> rest) {
            return monad.bind(
                    first,
                    task -> task instanceof Noted noted
                                    && noted.branch().running().isPresent()
                            ? rest.apply(noted)
                            : monad.unit(task));
        }
    }

    /** A Kleisli arrow: it makes a call, and notes the answer. */
    private record Arrow(Call call) {
        <E> Function<Noted, E> in(Stacked<E> stacked) {
            return seen -> stacked.machine()
                    .step(new Branch(seen.branch().world(), Stepper.start(call), List.of()))
                    .map(next -> new Noted(
                            Stream.concat(
                                            seen.answers().stream(),
                                            next.running().stream().map(at -> TermPrinter.brief(at.active())))
                                    .toList(),
                            next))
                    .in(stacked.monad());
        }
    }

    @TestFactory
    Stream<DynamicTest> lawsHold() {
        return Sets.powerSet(EnumSet.allOf(Layer.class)).stream()
                .map(layers -> MonadStack.of(layers.toArray(Layer[]::new)))
                .filter(stack -> stack.clash().isEmpty())
                .map(stack -> DynamicTest.dynamicTest(stack.toString(), () -> new Laws<>(stack.monad()).check(stack)));
    }

    private record Laws<E>(Monad<E> monad) {
        void check(MonadStack stack) {
            Machine machine = new Machine(request(stack), () -> {});
            List<Arrow> arrows = CALLS.root().mains().stream()
                    .map(main -> new Arrow((Call) main.body()))
                    .filter(arrow ->
                            machine.nextRules(Stepper.start(arrow.call())).contains(Rule.MGC))
                    .toList();
            assertEquals(stack.layers().isEmpty(), arrows.isEmpty());
            Noted start = new Noted(List.of("start"), machine.start());
            assertEquals(observe(stack, m -> m.unit(start)), observe(stack, m -> m.bind(m.unit(start), m::unit)));
            for (Arrow f : arrows) {
                Observation plain = observe(stack, m -> f.in(m).apply(start));
                assertEquals(plain, observe(stack, m -> m.bind(m.unit(start), f.in(m))), "left unit");
                assertEquals(plain, observe(stack, m -> m.bind(f.in(m).apply(start), m::unit)), "right unit");
                for (List<Arrow> pair : Lists.cartesianProduct(arrows, arrows)) {
                    Arrow g = pair.get(0);
                    Arrow h = pair.get(1);
                    assertEquals(
                            observe(stack, m -> m.bind(m.bind(f.in(m).apply(start), g.in(m)), h.in(m))),
                            observe(
                                    stack,
                                    m -> m.bind(
                                            f.in(m).apply(start),
                                            seen -> m.bind(g.in(m).apply(seen), h.in(m)))),
                            "associativity");
                }
            }
        }

        private static RunRequest request(MonadStack stack) {
            RunOptions none = assertDoesNotThrow(() -> RunOptions.parse(Map.of()));
            return new RunRequest(
                    CALLS.root().mains().get(0).body(),
                    CALLS.prelude(),
                    stack,
                    none,
                    new Dice(7),
                    new Collected(stack),
                    false);
        }

        private Observation observe(MonadStack stack, Function<Stacked<E>, E> make) {
            RunRequest request = request(stack);
            E element = make.apply(new Stacked<>(monad, new Machine(request, () -> {})));
            return new Observation(
                    ImmutableList.copyOf(monad.observe(element)),
                    monad.rejected(element),
                    ((Collected) request.terminal()).printed());
        }
    }
}
