package hopstrap.cpu;

/**
 * What answers at an address in place of RAM. No device is clocked: each access brings the number
 * of cycles that have passed before it, and the device works out what has happened since the last.
 */
public interface Device {
  /** The byte, from 0 to 255, that the device puts on the bus. */
  int read(int address, long cycle);

  void write(int address, int value, long cycle);
}
