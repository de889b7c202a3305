package hopstrap.bench;

import hopstrap.machine.Computer;
import hopstrap.machine.bare.BareMachine;
import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.host.LocalFiles;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Sources;
import java.nio.file.Path;
import java.util.Locale;

/** The programs of {@code bench/programs}. Each checks its own result, and jams on a wrong one. */
public enum Workload {
  SIEVE,
  CRC,
  CALLS;

  /** The addresses of {@code frame.asm}. The file is loaded whole, with sim65's header. */
  static final int LOAD = 0x01F4;

  static final int START = 0x0200;
  static final int EXIT = 0xFFF9;

  /** The file that both emulators run, built from the checkout at {@code root}. */
  byte[] binary(Path root) {
    Path source = root.resolve("bench/programs/" + this + ".parts");
    return new Seed()
        .build(Sources.read(LocalFiles.FILES, source), Job.of(Target.BARE))
        .image()
        .bytes();
  }

  /** A machine that is about to run this program. */
  Computer machine(Path root) {
    Computer machine = new BareMachine(new Dialogue());
    machine.load(LOAD, binary(root));
    machine.start(START);
    machine.stopAt(EXIT);
    return machine;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
