package hopstrap.toolchain.dos;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.Disk;
import hopstrap.disk.DiskSize;
import hopstrap.disk.Sectors;
import hopstrap.disk.Volume;
import hopstrap.machine.Console;
import hopstrap.machine.Stop;
import hopstrap.machine.osi.OsiMachine;
import hopstrap.stage0.assembler.Assembly;
import hopstrap.toolchain.testing.Translators;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;
import java.util.Random;

/** An OSI machine with the project's ROM, and someone at its console. */
final class Challenger implements Console {
  static final int PAGE = DiskSize.PAGE;
  static final int TRACK = 12 * PAGE;
  static final long TURN = 166_668;
  static final String PROMPT = "\nA*";

  private static final int BOOT_TRACK = 8 * PAGE;
  private static final long PATIENCE = 60_000_000;

  final OsiMachine machine = new OsiMachine(Seed.image(Seed.ROM), this);
  final Disk disk = systemDisk();
  final Volume volume = new Volume(disk);

  private final Queue<Integer> keys = new ArrayDeque<>();
  private final StringBuilder screen = new StringBuilder();

  Challenger() {
    machine.dirty(Translators.NOISE);
  }

  /** A machine at the prompt, with its system disk in drive A. */
  static Challenger booted() {
    Challenger osi = new Challenger();
    osi.machine.insert(0, osi.disk);
    assertThat(osi.type("")).endsWith(PROMPT);
    return osi;
  }

  static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(length).nextBytes(bytes);
    return bytes;
  }

  void typeAhead(String text) {
    text.chars().forEach(keys::add);
  }

  /** Types, and lets the machine run until it stops. */
  Stop press(String text) {
    typeAhead(text);
    screen.setLength(0);
    return machine.run(machine.cycles() + PATIENCE);
  }

  /** Types, and returns what is printed until the machine waits for more. */
  String type(String text) {
    Stop stop = press(text);
    assertThat(stop).as("after %s", screen).isEqualTo(new Stop.InputEnded());
    return screen.toString();
  }

  /** Types a command, and returns what is printed between its echo and the next prompt. */
  String command(String line) {
    return command(line, "");
  }

  String command(String line, String moreKeys) {
    String printed = type(line + "\n" + moreKeys);
    assertThat(printed).startsWith(line + "\n").matches("(?s).*\n[A-D]\\*");
    return printed.substring(line.length() + 1, printed.length() - PROMPT.length());
  }

  /** Runs assembly language, in which | may end a line, at $A000. Returns what it prints. */
  String run(String source) {
    return run(source, "");
  }

  String run(String source, String typed) {
    Assembly program = Seed.assemble("*=$A000\n" + source.replace('|', '\n') + "\nRTS");
    machine.load(0xA000, Seed.image(program));
    return command("GO A000", typed);
  }

  long cyclesOf(Runnable action) {
    long before = machine.cycles();
    action.run();
    return machine.cycles() - before;
  }

  void poke(int address, int... values) {
    for (int i = 0; i < values.length; i++) {
      machine.load(address + i, new byte[] {(byte) values[i]});
    }
  }

  void pokeWord(int address, int word) {
    poke(address, word, word >> 8);
  }

  void pokeText(int address, String text) {
    machine.load(address, text.getBytes(US_ASCII));
  }

  int peekWord(int address) {
    return machine.peek(address) | (machine.peek(address + 1) << 8);
  }

  byte[] memory(int address, int length) {
    byte[] bytes = new byte[length];
    for (int i = 0; i < length; i++) {
      bytes[i] = (byte) machine.peek(address + i);
    }
    return bytes;
  }

  /** Flips one line bit of a track, so many microseconds after the index pulse begins. */
  void scratch(int track, int microseconds) {
    int position = microseconds / disk.size().cyclesPerBit();
    disk.track(track).setBit(position, !disk.track(track).bit(position));
  }

  @Override
  public int read(boolean wait) {
    return keys.isEmpty() ? END : keys.remove();
  }

  @Override
  public void write(int character) {
    screen.append((char) character);
  }

  private static Disk systemDisk() {
    Disk disk = Volume.format(DiskSize.EIGHT_INCH);
    byte[] dos = Seed.image(Seed.DOS);
    Sectors.writeBootTrack(disk, Seed.origin(Seed.DOS), Arrays.copyOf(dos, BOOT_TRACK));
    Sectors.write(disk, 1, 1, Arrays.copyOfRange(dos, BOOT_TRACK, dos.length));
    return disk;
  }
}
