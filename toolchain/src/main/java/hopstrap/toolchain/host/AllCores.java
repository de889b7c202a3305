package hopstrap.toolchain.host;

import hopstrap.toolchain.io.Workers;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Does as many jobs at a time as there are processors. */
public final class AllCores implements Workers {
  @Override
  public <T> List<T> all(List<Supplier<T>> jobs) {
    try (Stream<Supplier<T>> results = begin(jobs)) {
      return results.map(Supplier::get).toList();
    }
  }

  /**
   * Begins the jobs, and gives for each what waits for its result. Closing the stream drops those
   * that are not yet under way.
   */
  public static <T> Stream<Supplier<T>> begin(List<Supplier<T>> jobs) {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    List<CompletableFuture<T>> begun =
        jobs.stream().map(job -> CompletableFuture.supplyAsync(job, pool)).toList();
    pool.shutdown();
    return begun.stream().<Supplier<T>>map(job -> () -> await(job)).onClose(pool::shutdownNow);
  }

  private static <T> T await(CompletableFuture<T> job) {
    try {
      return job.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
