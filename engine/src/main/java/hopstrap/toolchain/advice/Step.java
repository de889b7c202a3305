package hopstrap.toolchain.advice;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.source.Source;
import java.util.function.BiFunction;

/** A translation that can be tried again, with a change to what it reads. */
record Step(Source source, BiFunction<Source, Job, ?> translation) {}
