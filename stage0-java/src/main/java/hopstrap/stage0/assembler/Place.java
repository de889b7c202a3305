package hopstrap.stage0.assembler;

import hopstrap.stage0.Message;
import hopstrap.stage0.SourceError;

/** A line and a column of the source. */
record Place(int line, int column) {
  SourceError error(String sentence) {
    return new SourceError(new Message(line, column, sentence));
  }
}
