package hopstrap.stage0.micropascal;

import hopstrap.stage0.Message;
import hopstrap.stage0.SourceError;

/** A place in the source. */
record Position(int line, int column) {
  SourceError error(String sentence) {
    return new SourceError(new Message(line, column, sentence));
  }
}
