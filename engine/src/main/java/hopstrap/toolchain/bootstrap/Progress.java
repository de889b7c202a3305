package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.stage.Catalog;

/** Hears how a bootstrap goes. Programs are built side by side, so calls come from any thread. */
public interface Progress {
  /** A program is being built, and has taken so many cycles until now. */
  default void building(StageFolder stage, Catalog.Entry program, long cycles) {}

  default void built(Catalog.Entry program) {}

  /** A stage's files are all written, and the next stage has not yet read them. */
  default void finished(StageFolder stage, String builder) {}

  default void warning(Diagnostic warning) {}
}
