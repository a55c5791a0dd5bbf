package org.eoc.lang.ide.lsp;

import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.xtext.ide.server.concurrent.IRequestManager;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.xbase.lib.Functions.Function0;
import org.eclipse.xtext.xbase.lib.Functions.Function1;
import org.eclipse.xtext.xbase.lib.Functions.Function2;

/**
 * Takes the place of Xtext's request manager, in which every change cancels every request. Here a change takes effect
 * at once, and a request works on the {@link View} that it came with, so neither waits for the other.
 */
final class Scheduler implements IRequestManager {
    private static final int READERS = 4;
    /** How long a shutdown waits for the answers that are still owed. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final ExecutorService readers = Executors.newFixedThreadPool(READERS, threads("EOC request %d"));
    private final ScheduledExecutorService checker = Executors.newSingleThreadScheduledExecutor(threads("EOC check"));
    private final Set<CompletableFuture<?>> owed = ConcurrentHashMap.newKeySet();
    private final AtomicLong writes = new AtomicLong();

    private static ThreadFactory threads(String name) {
        return new ThreadFactoryBuilder().setDaemon(true).setNameFormat(name).build();
    }

    /** Only the client cancels a request. */
    @Override
    public <V> CompletableFuture<V> runRead(Function1<? super CancelIndicator, ? extends V> read) {
        CompletableFuture<V> answer = new CompletableFuture<>();
        owed.add(answer);
        answer.whenComplete((result, failure) -> owed.remove(answer));
        CancelIndicator cancel = answer::isDone;
        return answer.completeAsync(() -> read.apply(cancel), readers);
    }

    /** What follows the change runs in the background, one at a time. The next change cancels it. */
    @Override
    public synchronized <U, V> CompletableFuture<V> runWrite(
            Function0<? extends U> change, Function2<? super CancelIndicator, ? super U, ? extends V> then) {
        if (checker.isShutdown()) {
            return CompletableFuture.failedFuture(new CancellationException());
        }
        U changed = change.apply();
        long own = writes.incrementAndGet();
        CancelIndicator superseded = () -> writes.get() != own;
        return CompletableFuture.supplyAsync(() -> then.apply(superseded, changed), checker);
    }

    void repeat(Duration pause, Runnable work) {
        checker.scheduleWithFixedDelay(work, pause.toMillis(), pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** When it returns, every request has its answer. */
    @Override
    public void shutdown() {
        synchronized (this) {
            writes.incrementAndGet();
            checker.shutdown();
        }
        readers.shutdown();
        Uninterruptibles.awaitTerminationUninterruptibly(readers, GRACE);
        owed.forEach(answer -> answer.completeExceptionally(
                Errors.of(ResponseErrorCode.RequestFailed, "The server is shutting down.")));
    }
}
