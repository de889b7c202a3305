package hopstrap.stage0.micropascal;

import hopstrap.stage0.Position;
import hopstrap.stage0.SourceError;

/** Where the compiler is in the source, for every part that may have to report an error. */
final class Cursor {
  /** Where the token in hand begins. */
  Position token = new Position(1, 1);

  /** Where the one before it begins. */
  Position last = token;

  SourceError fail(String sentence) {
    return token.error(sentence);
  }

  SourceError failBehind(String sentence) {
    return last.error(sentence);
  }

  SourceError expected(String what) {
    return fail("expected " + what);
  }
}
