package hopstrap.toolchain.language;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.run.Ready;
import java.util.OptionalInt;

/** What a source becomes. It is compiled at once, and assembled only when that is needed. */
public interface Product {
  /** Does all of the translation that is left, so that any error shows now. Returns itself. */
  Product complete();

  /** What {@code hop compile} prints. */
  String text();

  /** The same without the lines of our library, the job's header and the run-time routines. */
  default String ownText() {
    return text();
  }

  /** The whole text with addresses and bytes, if the job asked for a listing. */
  String listing();

  Program program();

  byte[] encode(Format format);

  /** It as a machine takes it. 6502 code may be given another start. */
  Ready ready(OptionalInt start);
}
