package org.eoc.lang.fast;

import java.util.function.Supplier;
import org.eoc.lang.fast.runtime.Activation;
import org.eoc.lang.fast.runtime.Store;
import org.eoc.lang.monad.Monad;
import org.eoc.lang.run.Engine;
import org.eoc.lang.run.Recorder;
import org.eoc.lang.run.RunRequest;
import org.eoc.lang.run.limit.Chain;
import org.eoc.lang.run.limit.Supremum;
import org.eoc.lang.run.search.ListSearch;
import org.eoc.lang.run.search.SinglePaths;
import org.eoc.lang.run.search.SuspendedBranch;

/** Compiles a program to JVM bytecode and runs it. It has the reference stepper's outcomes, but counts no steps. */
public final class FastEngine implements Engine, Chain.Source {
    @Override
    public Chain<?> chain(RunRequest request, Recorder recorder) {
        return new CompiledChain(new Executable(request.term(), request, recorder));
    }

    @Override
    public void run(RunRequest request, Recorder recorder) {
        if (request.monad().definition().isPresent()) {
            new CompiledMonad(request.monad().definition().get(), request, recorder).run();
            return;
        }
        Executable program = new Executable(request.term(), request, recorder);
        Supplier<SuspendedBranch> start =
                () -> new CompiledBranch(program, new Trampoline(program.start(), Activation.NO_VALUE), Store.INITIAL);
        if (request.monad().has(Monad.Trait.WEIGHS)) {
            Supremum.run(
                    () -> new CompiledChain(program),
                    new Enumeration(program, recorder)::advance,
                    request.options(),
                    recorder);
        } else if (request.monad().has(Monad.Trait.LISTS)) {
            ListSearch.run(start.get(), recorder);
        } else {
            SinglePaths.run(start, request.options(), recorder);
        }
    }
}
