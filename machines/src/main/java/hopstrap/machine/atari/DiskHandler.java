package hopstrap.machine.atari;

import hopstrap.cpu.Bus;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.machine.atari.disk.Status;
import java.util.List;
import java.util.Optional;

/**
 * DSKINV, which moves one sector as the device control block at $0300 says. Only an ATR image has
 * sectors, so with none in any drive this part of the OS is missing.
 */
record DiskHandler(Bus bus, List<FileStore> drives) {
  private static final int DVSTAT = 0x02EA;
  private static final int DUNIT = 0x0301;
  private static final int DCOMND = 0x0302;
  private static final int DSTATS = 0x0303;
  private static final int DBUFLO = 0x0304;
  private static final int DAUX1 = 0x030A;

  // The bits of the first byte of a drive's status.
  private static final int MOTOR_ON = 0x10;
  private static final int DOUBLE = 0x20;
  private static final int ENHANCED = 0x80;

  boolean isPresent() {
    return drives.stream().anyMatch(Dos2Disk.class::isInstance);
  }

  /** The disk in a drive, which counts from 1. */
  Optional<Dos2Disk> disk(int unit) {
    return unit >= 1 && unit <= drives.size() && drives.get(unit - 1) instanceof Dos2Disk disk
        ? Optional.of(disk)
        : Optional.empty();
  }

  Status serve() {
    Status status = disk(bus.peek(DUNIT)).map(this::command).orElse(Status.TIMEOUT);
    bus.poke(DSTATS, status.code());
    return status;
  }

  private Status command(Dos2Disk disk) {
    int command = bus.peek(DCOMND);
    if (command == 'S') {
      bus.load(DVSTAT, new byte[] {(byte) state(disk), (byte) 0xFF, (byte) 0xE0, 0});
      return Status.SUCCESS;
    }
    Atr image = disk.image();
    int sector = bus.peekWord(DAUX1);
    int buffer = bus.peekWord(DBUFLO);
    if (!image.has(sector) || "RPW".indexOf(command) < 0) {
      return Status.REFUSED;
    }
    byte[] bytes = image.read(sector);
    for (int i = 0; i < bytes.length; i++) {
      if (command == 'R') {
        Rom.store(bus, buffer + i, bytes[i]);
      } else {
        bytes[i] = (byte) bus.peek(buffer + i);
      }
    }
    image.write(sector, bytes);
    return Status.SUCCESS;
  }

  private static int state(Dos2Disk disk) {
    return switch (disk.density()) {
      case SINGLE -> MOTOR_ON;
      case ENHANCED -> MOTOR_ON | ENHANCED;
      case DOUBLE -> MOTOR_ON | DOUBLE;
    };
  }
}
