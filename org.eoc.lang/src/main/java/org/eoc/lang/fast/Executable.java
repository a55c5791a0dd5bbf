package org.eoc.lang.fast;

import java.util.List;
import org.eoc.lang.fast.ir.Lowered;
import org.eoc.lang.fast.ir.Unit;
import org.eoc.lang.fast.jvm.Linker;
import org.eoc.lang.fast.lowering.Lowering;
import org.eoc.lang.fast.passes.DeadCode;
import org.eoc.lang.fast.passes.Quietness;
import org.eoc.lang.fast.passes.Splitting;
import org.eoc.lang.fast.runtime.Activation;
import org.eoc.lang.fast.runtime.Evidence;
import org.eoc.lang.fast.runtime.Frame;
import org.eoc.lang.fast.runtime.Registers;
import org.eoc.lang.fast.runtime.Signal;
import org.eoc.lang.fast.runtime.Site;
import org.eoc.lang.fast.runtime.SmallInt;
import org.eoc.lang.fast.runtime.Texts;
import org.eoc.lang.fast.runtime.WellKnown;
import org.eoc.lang.run.Outcome;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;

/** A compiled program, with the registers of its one run. */
final class Executable {
    private final Registers cpu;
    private final Recorder recorder;
    private final Activation main;
    private final Site show;
    private final Evidence root;

    /** Throws {@link Unit.TooLarge} for a program that the JVM cannot hold. */
    Executable(RunRequest request, Recorder recorder) {
        Lowered program = Lowering.lower(request.term(), request.prelude(), request.monad());
        DeadCode.remove(program.unit(), List.of(program.main(), program.show()));
        Splitting.split(program.unit());
        Quietness.mark(program.unit());
        Linker linker = new Linker(program.unit());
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
                    cpu.request().monad(),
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
        Track track =
                new Track(new Frame(new Activation(show, new Object[] {root, value}, 0), null), Activation.NO_VALUE);
        while (track.run(cpu) != null) {
            recorder.checkStop();
            cpu.refuel();
        }
        return (String) track.value();
    }
}
