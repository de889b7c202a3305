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

/**
 * Runs the translations of one command, and improves their errors: an undeclared name gains the
 * nearest declared one, and an error in the library is shown at the user's line that included it.
 */
public final class Adviser {
  /** Advice takes time, and a reader gets no further than so many errors. */
  private static final int MOST_ADVISED = 10;

  private static final String NO_ORIGIN = "there is no origin yet";

  private final Inclusions inclusions = new Inclusions();

  /** Whether the assembler's text was made from C02. */
  private boolean fromC02;

  public <T> T translate(Source source, Job job, BiFunction<Source, Job, T> translation) {
    fromC02 |= source.language() == Language.C02;
    try {
      return translation.apply(source, job.withLibrary(job.library().seenBy(inclusions)));
    } catch (Rejection rejection) {
      List<Diagnostic> advised = new ArrayList<>();
      for (Diagnostic error : rejection.diagnostics()) {
        Diagnostic told =
            advised.size() < MOST_ADVISED
                ? new NearestName(source, job, translation, error).advise(included())
                : error;
        advised.addAll(inclusions.atUsersLine(inUsersLanguage(told)));
      }
      throw new Rejection(advised);
    }
  }

  /** The files that the translations have included so far. */
  public Collection<Source> included() {
    return inclusions.files();
  }

  /** The assembler asks for a directive that a C02 program does not have. */
  private Diagnostic inUsersLanguage(Diagnostic error) {
    if (!fromC02 || !error.text().startsWith(NO_ORIGIN)) {
      return error;
    }
    String text = NO_ORIGIN + ": begin with #include <system.h02>, or with #pragma origin";
    return new Diagnostic(error.severity(), error.origin(), error.column(), text);
  }
}
