package hopstrap.stage0.micropascal;

import hopstrap.stage0.Position;
import hopstrap.stage0.SourceError;

/** Where the compiler is in the source, for every part that may have to report an error. */
final class Cursor {
  /** Where the token in hand begins. */
  Position here = new Position(1, 1);

  /** Where the one before it begins. */
  Position previous = here;

  SourceError error(String sentence) {
    return here.error(sentence);
  }

  SourceError errorAtPrevious(String sentence) {
    return previous.error(sentence);
  }

  SourceError expected(String what) {
    return error("expected " + what);
  }
}
