package hopstrap.toolchain.debug;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;

/** Completes a command, and after it the program's names and, for a place, its files. */
record Completion(Supplier<Execution> execution) implements Completer {
  @Override
  public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
    if (line.wordIndex() == 0) {
      Stream.of(Command.values()).forEach(one -> candidates.add(new Candidate(one.word())));
      return;
    }
    String usage = Command.named(line.words().get(0)).map(Command::usage).orElse("");
    if (usage.matches(".*(PLACE|ADDRESS|CELL).*")) {
      execution.get().names().written().forEach(name -> candidates.add(new Candidate(name)));
    }
    if (usage.contains("PLACE") && line.wordIndex() == 1) {
      execution.get().lines().files().stream()
          .map(file -> Path.of(file).getFileName() + ":")
          .forEach(
              file -> candidates.add(new Candidate(file, file, null, null, null, null, false)));
    }
  }
}
