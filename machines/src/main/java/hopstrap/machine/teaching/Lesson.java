package hopstrap.machine.teaching;

import java.util.List;
import java.util.Locale;

/** A translated program. It can be listed and run unless one of its messages is an error. */
public final class Lesson {
  private final List<Statement> statements;
  private final int variables;
  private final List<Message> messages;

  Lesson(List<Statement> statements, int variables, List<Message> messages) {
    this.statements = List.copyOf(statements);
    this.variables = variables;
    this.messages = List.copyOf(messages);
  }

  /** The errors and warnings, in the order of their lines. */
  public List<Message> messages() {
    return messages;
  }

  public boolean hasErrors() {
    return messages.stream().anyMatch(Message::isError);
  }

  /** The lines of its source, each statement after the number by which a branch knows it. */
  public String listing(List<String> lines) {
    StringBuilder listing = new StringBuilder();
    int next = 1;
    for (int line = 1; line <= lines.size(); line++) {
      boolean numbered = next <= length() && statement(next).line() == line;
      String number = numbered ? String.valueOf(next++) : "";
      String row = String.format(Locale.ROOT, "%4s  %s", number, lines.get(line - 1));
      listing.append(row.stripTrailing()).append('\n');
    }
    return listing.toString();
  }

  /** The statement of a number, from 1 to {@link #length}. */
  Statement statement(int number) {
    return statements.get(number - 1);
  }

  int length() {
    return statements.size();
  }

  int variables() {
    return variables;
  }
}
