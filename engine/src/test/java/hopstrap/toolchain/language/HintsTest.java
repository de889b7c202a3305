package hopstrap.toolchain.language;

import hopstrap.engine.Hopstrap;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.testing.Snapshots;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a newcomer from C or Pascal is told. Each line is one mistake; %n breaks it. */
class HintsTest {
  @Test
  void microPascal() {
    String declarations =
        """
        TYPE t = INTEGER;
        CONST n = 1; TYPE t = INTEGER;
        VAR n : BYTE; TYPE%n%n  t = INTEGER;
        VAR r : RECORD x : BYTE END;
        var r : real;
        VAR s : SET OF CHAR;
        VAR f : TEXT;
        VAR s : PACKED ARRAY [1..9] OF CHAR;
        PROGRAM p; USES crt;
        VAR n : LONGINT;
        VAR d : 0..9;
        VAR c : (red, green);
        VAR a : ARRAY [1..9] OF STRING;
        VAR p : ^INTEGER;
        PROCEDURE p(VAR n : BYTE); BEGIN END;
        """;
    String statements =
        """
        FOR i := 1 TO 9 DO HALT
        repeat i := 1 until i = 1
        WITH i DO HALT
        IF i IN [1, 2] THEN HALT
        CASE i OF 1 : HALT; OTHERWISE HALT END
        EXIT
        IF i THEN HALT; ELSE HALT
        CASE i OF 1..5 : HALT END
        i = 1
        WRITELN(0, i:3)
        WRITELN(output, s)
        INC(i)
        WHILE NOT EOF DO HALT
        i := ABS(i)
        i := i SHL 1
        i := 1.5
        IF i == 1 THEN HALT
        IF i != 1 THEN HALT
        s := "text"
        i := $FF
        HALT // stop
        s := s + 'ab'
        """;
    verify(
        Language.MICRO_PASCAL,
        wrap(declarations, "%s BEGIN END."),
        wrap(statements, "VAR i : INTEGER; s : STRING; BEGIN\n%s\nEND."));
  }

  private static Stream<String> wrap(String lines, String program) {
    return lines.lines().map(line -> program.formatted(line.replace("%n", "\n")));
  }

  private static void verify(Language language, Stream<String> some, Stream<String> more) {
    List<Diagnostic> errors =
        Stream.concat(some, more)
            .map(
                text -> Hopstrap.source("t" + language.ending(), text).build().diagnostics().get(0))
            .toList();
    Snapshots.verify(
        "hints-" + language.title().toLowerCase(Locale.ROOT),
        errors.stream().map(error -> error.report() + "\n").collect(Collectors.joining()));
  }
}
