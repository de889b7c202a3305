package hopstrap.cpu;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The 64K that the processor sees: one array of memory, with devices laid over parts of it.
 *
 * <p>A cell of the array holds a byte and, above it, marks for what is special at its address. So
 * the one load that fetches a byte also tells the processor that there is nothing else to do. Only
 * the data that an instruction reads or writes can reach a device: instructions, pointers and
 * vectors come straight from the array.
 */
public final class Bus {
  /** The number of addresses. */
  public static final int SIZE = 0x10000;

  /** Marks an address at which a run stops. */
  static final int STOP = 0x100;

  /** Marks an address that has a device. */
  private static final int DEVICE = 0x200;

  final char[] cells = new char[SIZE];
  private final @Nullable Device[] devices = new Device[SIZE];

  /** Lays a device over the addresses from first to last, in place of what was there. */
  public void attach(int first, int last, Device device) {
    Arrays.fill(devices, first, last + 1, device);
    for (int address = first; address <= last; address++) {
      cells[address] = (char) (cells[address] | DEVICE);
    }
  }

  /** Puts bytes at an address, and makes writes to them have no effect. */
  public void attachRom(int address, byte[] bytes) {
    load(address, bytes);
    attach(address, address + bytes.length - 1, new Rom());
  }

  /** Copies bytes into memory. No device notices. */
  public void load(int address, byte[] bytes) {
    Objects.checkFromIndexSize(address, bytes.length, SIZE);
    for (int i = 0; i < bytes.length; i++) {
      poke(address + i, bytes[i]);
    }
  }

  /** The byte in memory at an address, which wraps at 64K. No device notices. */
  public int peek(int address) {
    return cells[address & 0xFFFF] & 0xFF;
  }

  /** The two bytes in memory at an address, low byte first. */
  public int peekWord(int address) {
    return peek(address) | (peek(address + 1) << 8);
  }

  /** Changes a byte in memory. No device notices. */
  public void poke(int address, int value) {
    int wrapped = address & 0xFFFF;
    cells[wrapped] = (char) ((cells[wrapped] & ~0xFF) | (value & 0xFF));
  }

  int read(int address, long cycle) {
    Device device = devices[address];
    return device == null ? peek(address) : device.read(address, cycle);
  }

  void write(int address, int value, long cycle) {
    Device device = devices[address];
    if (device == null) {
      poke(address, value);
    } else {
      device.write(address, value, cycle);
    }
  }

  void markStop(int address) {
    cells[address] = (char) (cells[address] | STOP);
  }

  boolean isStop(int address) {
    return (cells[address] & STOP) != 0;
  }

  void clearStops() {
    for (int address = 0; address < SIZE; address++) {
      cells[address] = (char) (cells[address] & ~STOP);
    }
  }

  /** Reads the memory beneath it and ignores writes. */
  private final class Rom implements Device {
    @Override
    public int read(int address, long cycle) {
      return peek(address);
    }

    @Override
    public void write(int address, int value, long cycle) {}
  }
}
