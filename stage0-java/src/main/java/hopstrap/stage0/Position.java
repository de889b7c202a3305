package hopstrap.stage0;

/** Where something stands in a source: the number of its {@link Line}, and a column from 1. */
public record Position(int line, int column) {
  public Message message(String sentence) {
    return new Message(line, column, sentence);
  }

  public SourceError error(String sentence) {
    return new SourceError(message(sentence));
  }
}
