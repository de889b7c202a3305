package hopstrap.toolchain.io;

import java.util.List;
import java.util.function.Supplier;

/** The executor of jobs that do not depend on each other. The engine starts no thread itself. */
public interface Workers {
  /** Does one job after the other, on the caller's thread. */
  Workers IN_TURN =
      new Workers() {
        @Override
        public <T> List<T> all(List<Supplier<T>> jobs) {
          return jobs.stream().map(Supplier::get).toList();
        }
      };

  /** The results in the order of their jobs. If any fail, the first of those throws. */
  <T> List<T> all(List<Supplier<T>> jobs);
}
