package hopstrap.machine.atari;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.ScriptedConsole;
import hopstrap.machine.Stop;
import hopstrap.machine.TestCode;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.machine.atari.disk.MemoryFiles;
import java.util.List;

/**
 * An Atari on which a test calls CIO as a program does. The addresses and numbers here are those of
 * Atari's manuals, and not the machine's own constants. In a text, LF stands for EOL.
 */
final class Rig {
  static final int OPEN = 3;
  static final int GET_RECORD = 5;
  static final int GET_BYTES = 7;
  static final int PUT_RECORD = 9;
  static final int PUT_BYTES = 11;
  static final int CLOSE = 12;
  static final int STATUS = 13;
  static final int BUFFER = 0x4000;

  private static final int CODE = 0x0600;
  private static final int NEGATIVE = 0x80;

  final ScriptedConsole console = new ScriptedConsole();
  final FileStore drive;
  final AtariMachine machine;

  Rig() {
    this(new MemoryFiles(), false);
  }

  Rig(FileStore drive, boolean echoes) {
    this.drive = drive;
    machine = new AtariMachine(console, echoes, List.of(drive));
  }

  static byte[] atascii(String text) {
    return text.replace('\n', '\u009B').getBytes(ISO_8859_1);
  }

  static Xex.Segment code(int address, String source) {
    return new Xex.Segment(address, TestCode.assemble(address, source));
  }

  static int iocb(int channel) {
    return 0x0340 + 16 * channel;
  }

  /** Loads a program as DOS does, and runs it. */
  Stop run(Xex.Segment... segments) {
    machine.load(new Xex(List.of(segments)));
    return resume();
  }

  Stop resume() {
    return machine.run(machine.cycles() + 1_000_000);
  }

  /** Runs some instructions, and stops after the last, so that no file is closed. */
  Stop execute(String source) {
    Xex.Segment code = code(CODE, source);
    machine.load(CODE, code.bytes());
    machine.clearStops();
    machine.stopAt(code.last() + 1);
    machine.start(CODE);
    return resume();
  }

  /** Fills an IOCB, calls CIOV, and tells how that ended. */
  Stop attempt(int channel, int command, int length) {
    poke(iocb(channel) + 2, command);
    poke(iocb(channel) + 4, BUFFER, BUFFER >> 8);
    poke(iocb(channel) + 8, length, length >> 8);
    return execute("LDX #$%02X LDA #$21 JSR $E456".formatted(16 * channel));
  }

  /** The status of a call, which must be in Y, in N and in the IOCB alike. */
  int cio(int channel, int command, int length) {
    assertThat(attempt(channel, command, length)).isEqualTo(new Stop.Finished());
    int status = machine.cpu().registers().y();
    assertThat(machine.cpu().registers().status() & NEGATIVE).isEqualTo(status & NEGATIVE);
    assertThat(machine.cpu().registers().x()).isEqualTo(16 * channel);
    assertThat(machine.peek(iocb(channel) + 3)).isEqualTo(status);
    return status;
  }

  int cio(int channel, int command, String buffer) {
    machine.load(BUFFER, atascii(buffer));
    return cio(channel, command, buffer.length());
  }

  int open(int channel, String name, int mode) {
    poke(iocb(channel) + 10, mode, 0);
    return cio(channel, OPEN, name + "\n");
  }

  /** Reads, and returns the status, a space and the bytes that the IOCB counts. */
  String get(int channel, int command, int length) {
    StringBuilder result = new StringBuilder().append(cio(channel, command, length)).append(' ');
    for (int i = 0; i < word(iocb(channel) + 8); i++) {
      result.append((char) machine.peek(BUFFER + i));
    }
    return result.toString().replace('\u009B', '\n');
  }

  void poke(int address, int... values) {
    for (int i = 0; i < values.length; i++) {
      machine.load(address + i, new byte[] {(byte) values[i]});
    }
  }

  int word(int address) {
    return machine.peek(address) | machine.peek(address + 1) << 8;
  }

  List<String> names() {
    return drive.list().stream().map(FileStore.Entry::name).toList();
  }
}
