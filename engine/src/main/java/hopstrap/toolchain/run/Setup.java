package hopstrap.toolchain.run;

import hopstrap.disk.Disk;
import hopstrap.machine.Console;
import hopstrap.machine.Noise;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.toolchain.stage.Stage;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a machine is given, other than its program.
 *
 * @param disks the OSI's disks, from drive A on
 * @param drives the Atari's drives, from D1: on
 * @param rom an OSI ROM to use in place of ours
 * @param until an address at which the run is finished
 * @param system has our ROM, our DOS and whatever else runs beneath the program
 * @param noise what a 6502 finds in its registers and its free RAM, in place of zeros
 */
public record Setup(
    Console console,
    List<Disk> disks,
    List<FileStore> drives,
    Optional<byte[]> rom,
    OptionalInt until,
    Stage system,
    Fittings fittings,
    Onlooker onlooker,
    Optional<Noise> noise) {
  /** The approved system with its usual fittings, which nobody watches. */
  public Setup(
      Console console,
      List<Disk> disks,
      List<FileStore> drives,
      Optional<byte[]> rom,
      OptionalInt until) {
    this(
        console,
        disks,
        drives,
        rom,
        until,
        Stage.carried(),
        Fittings.USUAL,
        Onlooker.NOBODY,
        Optional.empty());
  }

  public static Setup of(Console console) {
    return new Setup(console, List.of(), List.of(), Optional.empty(), OptionalInt.empty());
  }

  public Setup with(Fittings other) {
    return new Setup(console, disks, drives, rom, until, system, other, onlooker, noise);
  }

  public Setup watchedBy(Onlooker other) {
    return new Setup(console, disks, drives, rom, until, system, fittings, other, noise);
  }

  public Setup with(Noise other) {
    return new Setup(
        console, disks, drives, rom, until, system, fittings, onlooker, Optional.of(other));
  }

  /** The console, for a machine that reads by lines and echoes nothing. */
  public Console consoleByLines() {
    return onlooker.isTyping() ? new LineConsole(console) : console;
  }
}
