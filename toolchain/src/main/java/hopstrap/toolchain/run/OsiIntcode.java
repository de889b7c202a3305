package hopstrap.toolchain.run;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.machine.Console;
import hopstrap.machine.Stop;
import hopstrap.machine.intcode.Summary;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.osi.IntcodeDisks;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.IntcodeRun.Outcome;
import hopstrap.toolchain.source.Diagnostic.Severity;
import hopstrap.toolchain.stage.Stage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Runs intcode on the OSI, with the machine of {@code stage1-sources/intcode}. The program is in
 * drive A and its cards in drive B, and the printer and the report go to drive C. The host answers
 * the machine's questions unseen, and then leaves the console to the user.
 */
final class OsiIntcode {
  private static final Pattern LOAD_ERROR = Pattern.compile("\\w+:(\\d+):(\\d+): error: (.*)\n");
  private static final Pattern REPORT =
      Pattern.compile(
          "(?:Done\\.|error: (.*))\ninstructions: (\\d+)\ndeepest stack: (\\d+)\nsize: (\\d+)\n");

  private OsiIntcode() {}

  static Outcome run(IntcodeRun job, Console console, long maxCycles, Runnable pause) {
    Disk program = Volume.format(DiskSize.EIGHT_INCH);
    Disk cards = Volume.format(DiskSize.EIGHT_INCH);
    Disk output = Volume.format(DiskSize.EIGHT_INCH);
    IntcodeDisks.put(program, IntcodeDisks.PROGRAM, job.object());
    job.cards().ifPresent(deck -> IntcodeDisks.put(cards, "CARDS", deck));
    List<String> answers =
        List.of(
            IntcodeDisks.PROGRAM,
            job.cards().isPresent() ? "B:CARDS" : "",
            job.printer() ? "C:PRINT" : "",
            "C:REPORT",
            String.valueOf(job.codeSize()),
            String.valueOf(job.stackSize()));
    Setup setup =
        new Setup(
            new Answering(answers, console),
            List.of(program, cards, output),
            List.of(),
            Optional.empty(),
            OptionalInt.empty());
    Program machine = Stage.carried().program(Target.OSI, "intcode");
    Run run = OsiLauncher.launch(job.object().file(), machine, setup);
    Stop stop = run.finish(maxCycles, pause);
    return stop instanceof Stop.Finished
        ? reported(job, new Volume(output), run.cycles())
        : new Outcome(stop, run.cycles(), Optional.empty(), "");
  }

  private static Outcome reported(IntcodeRun job, Volume output, long cycles) {
    String text = read(output, "REPORT");
    Matcher refusal = LOAD_ERROR.matcher(text);
    if (refusal.matches()) {
      int line = Integer.parseInt(refusal.group(1));
      int column = Integer.parseInt(refusal.group(2));
      throw job.object().diagnostic(Severity.ERROR, line, column, refusal.group(3)).failure();
    }
    Matcher report = REPORT.matcher(text);
    if (!report.matches()) {
      Stop full = new Stop.Fault("what it prints does not fit on an OSI disk");
      return new Outcome(full, cycles, Optional.empty(), "");
    }
    Summary summary =
        new Summary(
            Long.parseLong(report.group(2)),
            Integer.parseInt(report.group(3)),
            Integer.parseInt(report.group(4)));
    Stop stop = report.group(1) == null ? new Stop.Finished() : new Stop.Fault(report.group(1));
    return new Outcome(stop, cycles, Optional.of(summary), read(output, "PRINT"));
  }

  /** The lines of a file, or none if it was never completed. */
  private static String read(Volume volume, String name) {
    return volume.list().stream()
        .filter(file -> file.name().equals(name))
        .flatMap(file -> PackedSource.unpack(volume.read(file)).stream())
        .map(line -> line.text() + "\n")
        .collect(Collectors.joining());
  }

  /** A console that types some lines and hides as many, before it becomes the user's. */
  private static final class Answering implements Console {
    private final Dialogue answers = new Dialogue();
    private final Console user;
    private int linesToHide;

    Answering(List<String> lines, Console user) {
      lines.forEach(line -> answers.type(line + "\n"));
      this.linesToHide = lines.size();
      this.user = user;
    }

    @Override
    public int read(boolean wait) {
      return linesToHide > 0 ? Math.max(answers.read(wait), NO_KEY) : user.read(wait);
    }

    @Override
    public void write(int character) {
      if (linesToHide == 0) {
        user.write(character);
      } else if (character == '\n') {
        linesToHide--;
      }
    }
  }
}
