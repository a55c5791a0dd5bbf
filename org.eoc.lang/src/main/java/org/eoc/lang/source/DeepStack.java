package org.eoc.lang.source;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Runs work that recurses over syntax on a thread whose stack holds the deepest program that we accept. */
public final class DeepStack {
    /** Address space only: a page costs memory once it is touched. */
    private static final long STACK_BYTES = 1L << 30;

    private static final ExecutorService WORKERS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 10, TimeUnit.SECONDS, new SynchronousQueue<>(), Worker::new);

    private DeepStack() {}

    public static void run(Runnable work) {
        call(() -> {
            work.run();
            return null;
        });
    }

    public static <T> Future<T> start(Supplier<T> work) {
        return WORKERS.submit(work::get);
    }

    public static <T> T call(Supplier<T> work) {
        if (Thread.currentThread() instanceof Worker) {
            return work.get();
        }
        try {
            return Uninterruptibles.getUninterruptibly(start(work));
        } catch (ExecutionException failure) {
            Throwables.throwIfUnchecked(failure.getCause());
            throw new IllegalStateException(failure.getCause());
        }
    }

    private static final class Worker extends Thread {
        Worker(Runnable work) {
            super(null, work, "EOC worker", STACK_BYTES);
            setDaemon(true);
        }
    }
}
