package org.eoc.lang.tests.soundness;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eoc.lang.core.Call;
import org.eoc.lang.core.TermPrinter;
import org.eoc.lang.monad.Action;
import org.eoc.lang.monad.Branch;
import org.eoc.lang.monad.Dice;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.MonadStack;
import org.eoc.lang.monad.StackedMonad;
import org.eoc.lang.monad.World;
import org.eoc.lang.program.CheckedProgram;
import org.eoc.lang.reduction.Monad;
import org.eoc.lang.run.Collected;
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

    /** The branches of an element, and what it did to the real streams. */
    private record Observation(List<Branch<List<String>>> branches, String printed) {}

    /** A Kleisli arrow: it makes a call, and notes the answer. */
    private record Arrow(Call call) {
        Function<List<String>, Monad.Of<StackedMonad, List<String>>> in(StackedMonad monad) {
            return seen -> monad.map(
                    monad.run(call).orElseThrow(),
                    value -> Stream.concat(seen.stream(), Stream.of(TermPrinter.brief(value)))
                            .toList());
        }
    }

    @TestFactory
    Stream<DynamicTest> lawsHold() {
        return Sets.powerSet(EnumSet.allOf(Layer.class)).stream()
                .map(layers -> new MonadStack(layers, Optional.empty()))
                .filter(stack -> stack.clash().isEmpty())
                .map(stack -> DynamicTest.dynamicTest(stack.toString(), () -> check(stack)));
    }

    private static void check(MonadStack stack) {
        List<Arrow> arrows = CALLS.root().mains().stream()
                .map(main -> new Arrow((Call) main.body()))
                .filter(arrow ->
                        monad(stack, new Collected(stack)).run(arrow.call()).isPresent())
                .toList();
        assertEquals(stack.layers().isEmpty(), arrows.isEmpty());
        List<String> start = List.of("start");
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

    private static StackedMonad monad(MonadStack stack, Collected terminal) {
        return new StackedMonad(stack, CALLS.prelude(), new Dice(7), terminal);
    }

    private static Observation observe(
            MonadStack stack, Function<StackedMonad, Monad.Of<StackedMonad, List<String>>> element) {
        Collected terminal = new Collected(stack);
        return new Observation(
                ImmutableList.copyOf(
                        Action.of(element.apply(monad(stack, terminal))).from(World.INITIAL)),
                terminal.printed());
    }
}
