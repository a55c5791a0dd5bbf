package org.eoc.lang.fast;

import java.util.List;
import org.eoc.lang.core.Computation;
import org.eoc.lang.fast.ir.Lowered;
import org.eoc.lang.fast.jvm.Linker;
import org.eoc.lang.fast.lowering.Lowering;
import org.eoc.lang.fast.passes.Bundling;
import org.eoc.lang.fast.passes.DeadCode;
import org.eoc.lang.fast.passes.Multiplexing;
import org.eoc.lang.fast.passes.Spilling;
import org.eoc.lang.fast.passes.Splitting;
import org.eoc.lang.fast.passes.TailSends;
import org.eoc.lang.fast.passes.UnwindAnalysis;
import org.eoc.lang.fast.runtime.Activation;
import org.eoc.lang.fast.runtime.Compaction;
import org.eoc.lang.fast.runtime.Continuation;
import org.eoc.lang.fast.runtime.Evidence;
import org.eoc.lang.fast.runtime.Frame;
import org.eoc.lang.fast.runtime.Instance;
import org.eoc.lang.fast.runtime.Registers;
import org.eoc.lang.fast.runtime.Signal;
import org.eoc.lang.fast.runtime.Site;
import org.eoc.lang.fast.runtime.SmallInt;
import org.eoc.lang.fast.runtime.Texts;
import org.eoc.lang.fast.runtime.WellKnown;
import org.eoc.lang.monad.Layer;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.outcome.Outcome;

/** A compiled program, with the registers of its one run. */
final class Executable {
    private final Registers cpu;
    private final Recorder recorder;
    private final Activation main;
    private final Site show;
    private final Evidence root;
    private final boolean sharesCells;

    Executable(Computation term, RunRequest request, Recorder recorder) {
        Lowered program = Lowering.lower(term, request.prelude(), request.stack());
        DeadCode.remove(program.unit(), List.of(program.main(), program.show()));
        Multiplexing.multiplex(program.unit());
        TailSends.loop(program.unit());
        Bundling.bundle(program.unit());
        Spilling.spill(program.unit());
        Splitting.split(program.unit());
        UnwindAnalysis.mark(program.unit());
        this.sharesCells =
                request.monad().has(Monad.Trait.BRANCHES) && request.stack().has(Layer.STATE);
        Linker linker = new Linker(program.unit(), sharesCells ? Instance.WithExtent.class : Instance.class);
        this.cpu = new Registers(
                request,
                new WellKnown(
                        linker.valueOf(program.unitValue()),
                        linker.valueOf(program.yes()),
                        linker.valueOf(program.no()),
                        linker.valueOf(program.noLine()),
                        program.someLine().layout()));
        this.recorder = recorder;
        this.root = Evidence.root(program.handledMethods());
        this.main = new Activation(linker.site(program.main(), 0), new Object[] {root}, 0);
        this.show = linker.site(program.show(), 0);
    }

    Registers cpu() {
        return cpu;
    }

    /** Whether there can be cells that more than one branch reaches. */
    boolean sharesCells() {
        return sharesCells;
    }

    /** Collects the cells of a suspended branch if they have piled up, and gives its frames. Those of the base stay. */
    Continuation uncrowded(Continuation rest, Continuation base) {
        return cpu.store().heap().isCrowded()
                ? Compaction.run(cpu, new Compaction.Roots(Activation.NO_VALUE, rest), base)
                        .rest()
                : rest;
    }

    Frame start() {
        return new Frame(main, null);
    }

    /** For a branch that ends with a value, in the present store. */
    Outcome returned(Object value) {
        return Outcome.value(
                textOf(value),
                cpu.store().output().text(),
                value.equals(cpu.wellKnown().unit()));
    }

    /** For a branch that ends by unwinding with an exception, or going wrong. */
    Outcome failed(Signal signal) {
        String output = cpu.store().output().text();
        if (signal instanceof Signal.Wrong wrong) {
            return Outcome.wrong(
                    wrong.call(),
                    wrong.call().span(),
                    cpu.request().stack(),
                    cpu.request().prelude(),
                    output);
        }
        return Outcome.raised(textOf(((Signal.Raise) signal).exception()), output);
    }

    /** {@code show} is pure, so it can only pause. */
    private String textOf(Object value) {
        if (value instanceof SmallInt) {
            return Texts.source(value);
        }
        Trampoline trampoline = new Trampoline(
                new Frame(new Activation(show, new Object[] {root, value}, 0), null), Activation.NO_VALUE);
        while (trampoline.run(cpu) != null) {
            recorder.checkStop();
            cpu.refuel();
        }
        return (String) trampoline.value();
    }
}
