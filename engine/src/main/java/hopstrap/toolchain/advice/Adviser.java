package hopstrap.toolchain.advice;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Hint;
import hopstrap.toolchain.source.Rejection;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/**
 * Runs the translations of one command, and improves their errors. An error gains the first of its
 * language's hints that fits, or else the nearest declared name, and an error or a warning in the
 * library is shown at the user's line that included it.
 */
public final class Adviser {
  /** Advice takes time, and a reader gets no further than so many errors. */
  private static final int MOST_ADVISED = 10;

  private final Inclusions inclusions = new Inclusions();

  /** The translations so far. The first is of what the user wrote. */
  private final List<Step> steps = new ArrayList<>();

  public <T> T translate(Source source, Job job, BiFunction<Source, Job, T> translation) {
    steps.add(new Step(source, translation));
    try {
      return translation.apply(
          source,
          job.withLibrary(job.library().seenBy(inclusions))
              .onWarning(warning -> inclusions.atUsersLine(warning).forEach(job.warnings())));
    } catch (Rejection rejection) {
      List<Diagnostic> advised = new ArrayList<>();
      for (Diagnostic error : rejection.diagnostics()) {
        Diagnostic told =
            advised.size() < MOST_ADVISED ? advise(NearestName.atName(error), job) : error;
        advised.addAll(inclusions.atUsersLine(written().language().reword(told)));
      }
      throw new Rejection(advised);
    }
  }

  /** The files that the translations have included so far. */
  public Collection<Source> included() {
    return inclusions.files();
  }

  private Diagnostic advise(Diagnostic error, Job job) {
    Hint.Scene scene =
        new Hint.Scene(
            Stream.concat(Stream.of(written()), included().stream()).toList(),
            name -> job.library().find(written(), name, false, job.target().toString()));
    for (Hint hint : written().language().hints()) {
      Optional<String> words = hint.on(error, scene);
      if (words.isPresent()) {
        // After "expected ;" a second semicolon would be misread.
        return error.saying(
            error.text().matches("expected \\W") ? " (" + words.get() + ")" : "; " + words.get());
      }
    }
    return new NearestName(steps, job, error).advise(included());
  }

  private Source written() {
    return steps.get(0).source();
  }
}
