package hopstrap.cpu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The 64K that the processor sees: one array of memory, with devices laid over parts of it.
 *
 * <p>Only the data that an instruction reads or writes can reach a device. Instructions, pointers,
 * vectors and the stack come straight from the array, which keeps the common path short.
 */
public final class Bus {
  /** The number of addresses. */
  public static final int SIZE = 0x10000;

  private final byte[] memory = new byte[SIZE];
  private final @Nullable Device[] devices = new Device[SIZE];

  /** Lays a device over the addresses from first to last, in place of what was there. */
  public void attach(int first, int last, Device device) {
    Arrays.fill(devices, first, last + 1, device);
  }

  /** Puts bytes at an address, and makes writes to them have no effect. */
  public void attachRom(int address, byte[] bytes) {
    load(address, bytes);
    attach(address, address + bytes.length - 1, new Rom());
  }

  /** Copies bytes into memory. No device notices. */
  public void load(int address, byte[] bytes) {
    System.arraycopy(bytes, 0, memory, address, bytes.length);
  }

  /** The byte in memory at an address, which wraps at 64K. No device notices. */
  public int peek(int address) {
    return memory[address & 0xFFFF] & 0xFF;
  }

  /** The two bytes in memory at an address, low byte first. */
  public int peekWord(int address) {
    return peek(address) | (peek(address + 1) << 8);
  }

  /** Changes a byte in memory. No device notices. */
  public void poke(int address, int value) {
    memory[address & 0xFFFF] = (byte) value;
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
