package hopstrap.toolchain.advice;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Rejection;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs the translations of one command, and improves their errors: an undeclared name gains the
 * nearest declared one, and an error in the library is shown at the user's line that included it.
 */
public final class Adviser {
  /** Advice takes time, and a reader gets no further than so many errors. */
  private static final int MOST_ADVISED = 10;

  private final Inclusions inclusions = new Inclusions();

  /** The language that the user wrote, which is that of the first translation. */
  private @Nullable Language written;

  public <T> T translate(Source source, Job job, BiFunction<Source, Job, T> translation) {
    if (written == null) {
      written = source.language();
    }
    try {
      return translation.apply(source, job.withLibrary(job.library().seenBy(inclusions)));
    } catch (Rejection rejection) {
      List<Diagnostic> advised = new ArrayList<>();
      for (Diagnostic error : rejection.diagnostics()) {
        Diagnostic told =
            advised.size() < MOST_ADVISED
                ? new NearestName(source, job, translation, error).advise(included())
                : error;
        advised.addAll(inclusions.atUsersLine(written.reword(told)));
      }
      throw new Rejection(advised);
    }
  }

  /** The files that the translations have included so far. */
  public Collection<Source> included() {
    return inclusions.files();
  }
}
