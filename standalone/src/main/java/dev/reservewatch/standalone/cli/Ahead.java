package dev.reservewatch.standalone.cli;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Works on other threads, a little ahead of one that takes the results in order. */
final class Ahead {
    private static final int BATCH = 8;

    /** What takes each result. */
    @FunctionalInterface
    interface Taker<T> {
        void take(T result) throws IOException;
    }

    private Ahead() {}

    static <S, T> void forEach(List<S> inputs, Function<S, T> work, Taker<T> taker) throws IOException {
        int threads = Runtime.getRuntime().availableProcessors();
        ExecutorService workers = Executors.newFixedThreadPool(threads);
        try {
            Deque<CompletableFuture<List<T>>> pending = new ArrayDeque<>();
            for (int next = 0; next < inputs.size() || !pending.isEmpty(); ) {
                for (; next < inputs.size() && pending.size() <= 2 * threads; next += BATCH) {
                    List<S> batch = inputs.subList(next, Math.min(next + BATCH, inputs.size()));
                    pending.add(CompletableFuture.supplyAsync(
                            () -> batch.stream().map(work).toList(), workers));
                }
                for (T result : join(pending.remove())) {
                    taker.take(result);
                }
            }
        } finally {
            workers.shutdownNow();
        }
    }

    /** A failure is thrown as itself, since its kind decides the exit status. */
    private static <T> T join(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
