package hopstrap.machine.atari;

import static java.util.Map.entry;

import hopstrap.cpu.Bus;
import hopstrap.machine.Stop;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;

/**
 * The 16K from $C000. It is full of JAMs, so the processor stops wherever a program enters it, and
 * the address tells Java which routine was meant. Only the handlers' tables and one RTS are real.
 */
final class Rom {
  static final int START = 0xC000;

  static final int DSKINV = 0xE453;
  static final int CIOV = 0xE456;
  static final int WARMSV = 0xE474;
  static final int COLDSV = 0xE477;

  /** The tables of the handlers. That of D: would lie within DOS. */
  static final int EDITRV = 0xE400;

  static final int SCRENV = 0xE410;
  static final int KEYBDV = 0xE420;
  static final int PRINTV = 0xE430;
  static final int CASETV = 0xE440;
  static final int DISK_TABLE = 0xE4A0;

  // These places are our own, and a program reaches them only through a vector.
  static final int RETURN = 0xE4B0;
  static final int NOT_OPEN = 0xE4B1;
  static final int LOADER = 0xE4B2;
  static final int DOS = 0xE4B3;
  static final int BOOTED = 0xE4B4;
  static final int STARTED = 0xE4B5;

  /** How far a routine of a handler lies after the vector that leads to it. */
  static final int ROUTINE_OFFSET = 0x100;

  // The vectors of a handler's table.
  static final int OPEN = 0;
  static final int CLOSE = 2;
  static final int GET = 4;
  static final int PUT = 6;
  static final int STATUS = 8;
  static final int SPECIAL = 10;

  private static final byte JAM = 0x02;
  private static final byte RTS = 0x60;

  private static final Map<Integer, String> MISSING_HANDLERS =
      Map.of(SCRENV, "S:, the display", PRINTV, "P:, the printer", CASETV, "C:, the cassette");

  /** The other entry points that Atari documents. */
  private static final Map<Integer, String> MISSING =
      Map.ofEntries(
          entry(0xD800, "AFP"),
          entry(0xD8E6, "FASC"),
          entry(0xD9AA, "IFP"),
          entry(0xD9D2, "FPI"),
          entry(0xDA44, "ZFR0"),
          entry(0xDA46, "ZF1"),
          entry(0xDA60, "FSUB"),
          entry(0xDA66, "FADD"),
          entry(0xDADB, "FMUL"),
          entry(0xDB28, "FDIV"),
          entry(0xDD40, "PLYEVL"),
          entry(0xDD89, "FLD0R"),
          entry(0xDD8D, "FLD0P"),
          entry(0xDD98, "FLD1R"),
          entry(0xDD9C, "FLD1P"),
          entry(0xDDA7, "FST0R"),
          entry(0xDDAB, "FST0P"),
          entry(0xDDB6, "FMOVE"),
          entry(0xDDC0, "EXP"),
          entry(0xDDCC, "EXP10"),
          entry(0xDECD, "LOG"),
          entry(0xDED1, "LOG10"),
          entry(0xE450, "DISKIV"),
          entry(DSKINV, "DSKINV"),
          entry(0xE459, "SIOV"),
          entry(0xE45C, "SETVBV"),
          entry(0xE45F, "SYSVBV"),
          entry(0xE462, "XITVBV"),
          entry(0xE465, "SIOINV"),
          entry(0xE468, "SENDEV"),
          entry(0xE46B, "INTINV"),
          entry(0xE46E, "CIOINV"),
          entry(0xE471, "BLKBDV"),
          entry(0xE47A, "RBLOKV"),
          entry(0xE47D, "CSOPIV"),
          entry(0xE480, "PUPDIV"),
          entry(0xE483, "SLFTSV"),
          entry(0xE486, "PHENTV"),
          entry(0xE489, "PHUNLV"),
          entry(0xE48C, "PHINIV"));

  private Rom() {}

  static byte[] bytes() {
    byte[] rom = new byte[0x10000 - START];
    Arrays.fill(rom, JAM);
    rom[RETURN - START] = RTS;
    for (int table : new int[] {EDITRV, SCRENV, KEYBDV, PRINTV, CASETV, DISK_TABLE}) {
      for (int vector = table; vector <= table + SPECIAL; vector += 2) {
        int pushed = vector + ROUTINE_OFFSET - 1; // A handler is entered by an RTS.
        rom[vector - START] = (byte) pushed;
        rom[vector - START + 1] = (byte) (pushed >> 8);
      }
    }
    return rom;
  }

  /** Stores a byte for the OS, which cannot write to its ROM either. */
  static void store(Bus bus, int address, int value) {
    if ((address & 0xFFFF) < START) {
      bus.poke(address, value);
    }
  }

  /** The fault of a program that has come to an address at which Java plays no routine. */
  static Stop missing(int address) {
    String handler = MISSING_HANDLERS.get((address - ROUTINE_OFFSET) & ~0xF);
    String name = handler != null ? "the handler of " + handler + "," : MISSING.get(address);
    String what =
        name != null
            ? "called " + name + " at $%04X, a part of the OS that is not emulated"
            : "ran to $%04X, which is no documented entry point of the OS";
    return new Stop.Fault("the program " + String.format(Locale.ROOT, what, address));
  }
}
