package org.eoc.lang.ide.workspace;

import com.google.common.cache.CacheBuilder;
import com.google.common.cache.CacheLoader;
import com.google.common.cache.LoadingCache;
import com.google.common.hash.HashCode;
import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.eoc.lang.source.Cancellation;

/** Lets one thread at a time work on a key, so that the others can take its result. Waiting can be cancelled. */
final class KeyedLock {
    private static final Duration BETWEEN_CANCEL_CHECKS = Duration.ofMillis(10);

    private final LoadingCache<HashCode, Lock> locks =
            CacheBuilder.newBuilder().weakValues().build(CacheLoader.from(() -> new ReentrantLock()));

    <T> T with(HashCode key, Supplier<T> work) {
        Lock lock = locks.getUnchecked(key);
        while (!Uninterruptibles.tryLockUninterruptibly(lock, BETWEEN_CANCEL_CHECKS)) {
            Cancellation.check();
        }
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
