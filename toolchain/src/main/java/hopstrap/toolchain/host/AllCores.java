package hopstrap.toolchain.host;

import hopstrap.toolchain.io.Workers;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;

/** Does as many jobs at a time as there are processors. */
public final class AllCores implements Workers {
  @Override
  public <T> List<T> all(List<Supplier<T>> jobs) {
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      List<CompletableFuture<T>> begun =
          jobs.stream().map(job -> CompletableFuture.supplyAsync(job, pool)).toList();
      return begun.stream().map(CompletableFuture::join).toList();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    } finally {
      pool.shutdownNow();
    }
  }
}
