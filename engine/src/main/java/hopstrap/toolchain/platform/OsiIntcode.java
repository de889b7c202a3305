package hopstrap.toolchain.platform;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.disk.PackedSource;
import hopstrap.disk.Volume;
import hopstrap.machine.Console;
import hopstrap.machine.Stop;
import hopstrap.machine.intcode.Summary;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.osi.IntcodeDisks;
import hopstrap.toolchain.program.Intcode;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Account;
import hopstrap.toolchain.run.Fittings;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.ToolReport;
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
final class OsiIntcode implements Account {
  private static final Pattern REPORT =
      Pattern.compile(
          "(?:Done\\.|error: (.*))\ninstructions: (\\d+)\ndeepest stack: (\\d+)\nsize: (\\d+)\n");

  private final Source object;
  private final Account dos;
  private final Volume output;
  private Optional<Summary> summary = Optional.empty();

  private OsiIntcode(Source object, Account dos, Volume output) {
    this.object = object;
    this.dos = dos;
    this.output = output;
  }

  static Run start(Source object, Setup setup) {
    Fittings fittings = setup.fittings();
    Disk program = Volume.format(DiskSize.EIGHT_INCH);
    Disk cards = Volume.format(DiskSize.EIGHT_INCH);
    Disk output = Volume.format(DiskSize.EIGHT_INCH);
    IntcodeDisks.put(program, IntcodeDisks.PROGRAM, object);
    fittings.cards().ifPresent(deck -> IntcodeDisks.put(cards, "CARDS", deck));
    List<String> answers =
        List.of(
            IntcodeDisks.PROGRAM,
            fittings.cards().isPresent() ? "B:CARDS" : "",
            fittings.printer() ? "C:PRINT" : "",
            "C:REPORT",
            String.valueOf(fittings.codeSize()),
            String.valueOf(fittings.stackSize()));

    Setup osi =
        new Setup(
            new Answering(answers, setup.consoleByLines()),
            List.of(program, cards, output),
            List.of(),
            Optional.empty(),
            OptionalInt.empty(),
            setup.system(),
            fittings,
            setup.onlooker(),
            setup.noise());
    Run run = OsiStart.call(object.file(), setup.system().program(Target.OSI, "intcode"), osi);
    return new Run(run.machine(), new OsiIntcode(object, run.account(), new Volume(output)));
  }

  /** A machine that has finished has written its report. A fault in the text is thrown. */
  @Override
  public Stop meaning(Stop stop) {
    Stop meant = dos.meaning(stop);
    if (!(meant instanceof Stop.Finished)) {
      return meant;
    }
    String text = read("REPORT");
    ToolReport.passOn(text, name -> object, warning -> {});
    Matcher report = REPORT.matcher(text);
    if (!report.matches()) {
      return new Stop.Fault("what it prints does not fit on an OSI disk");
    }
    summary =
        Optional.of(
            new Summary(
                Long.parseLong(report.group(2)),
                Integer.parseInt(report.group(3)),
                Integer.parseInt(report.group(4))));
    return report.group(1) == null ? stop : new Stop.Fault(report.group(1));
  }

  @Override
  public Optional<Diagnostic> locate(Stop.Fault fault) {
    return Intcode.locate(object, fault.message());
  }

  @Override
  public Optional<Summary> summary() {
    return summary;
  }

  @Override
  public String printed() {
    return summary.isPresent() ? read("PRINT") : "";
  }

  /** The lines of a file, or none if it was never completed. */
  private String read(String name) {
    return output.list().stream()
        .filter(file -> file.name().equals(name))
        .flatMap(file -> PackedSource.unpack(output.read(file)).stream())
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
