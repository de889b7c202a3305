package hopstrap.machine.atari.disk;

/** How an input or output ended, by the numbers of the OS and of DOS 2. From 128 on, it failed. */
public enum Status {
  SUCCESS(1),
  /** The byte that was read is the last of its file. */
  LAST_BYTE(3),
  ALREADY_OPEN(129),
  NO_DEVICE(130),
  WRITE_ONLY(131),
  BAD_COMMAND(132),
  NOT_OPEN(133),
  BAD_IOCB(134),
  READ_ONLY(135),
  END_OF_FILE(136),
  TRUNCATED_RECORD(137),
  TIMEOUT(138),
  /** The drive did not accept the command, or has no such sector. */
  REFUSED(139),
  DEVICE_ERROR(144),
  NOT_IMPLEMENTED(146),
  BAD_DRIVE(160),
  DISK_FULL(162),
  BROKEN_FILE(164),
  BAD_NAME(165),
  BAD_POINT(166),
  LOCKED(167),
  BAD_DISK_COMMAND(168),
  DIRECTORY_FULL(169),
  NOT_FOUND(170),
  INVALID_POINT(171);

  private final int code;

  Status(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}
