package hopstrap.toolchain.program;

import hopstrap.machine.teaching.Lesson;
import hopstrap.machine.teaching.Message;
import hopstrap.machine.teaching.Translator;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Diagnostic.Severity;
import hopstrap.toolchain.source.Position;
import hopstrap.toolchain.source.Rejection;
import hopstrap.toolchain.source.Source;
import java.util.function.Consumer;

/** A program for the teaching simulator, with the source that its messages point into. */
public record TeachingProgram(Source source, Lesson lesson) {
  /** Translates a source. If it has errors, the failure holds them all, and the warnings. */
  public static TeachingProgram of(Source source, boolean strict, Consumer<Diagnostic> warnings) {
    Lesson lesson = Translator.translate(source.texts(), strict);
    TeachingProgram program = new TeachingProgram(source, lesson);
    if (lesson.hasErrors()) {
      throw new Rejection(lesson.messages().stream().map(program::diagnostic).toList());
    }
    lesson.messages().stream().map(program::diagnostic).forEach(warnings);
    return program;
  }

  /** The source as the user wrote it, with the number of each statement. */
  public String listing() {
    return lesson.listing(source.lines().stream().map(line -> line.origin().text()).toList());
  }

  public Diagnostic diagnostic(Message message) {
    Severity severity = message.isError() ? Severity.ERROR : Severity.WARNING;
    return new Position(source, message.line(), message.column())
        .diagnostic(severity, message.text());
  }
}
