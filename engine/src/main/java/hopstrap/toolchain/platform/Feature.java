package hopstrap.toolchain.platform;

/** Something that a platform or a language has, and that an option may ask for. */
public enum Feature {
  /** 6502 code, which can be started, stopped and watched at an address. */
  PROCESSOR,
  /** Micro-Pascal's intcode, with its cards, its printer and its sizes. */
  INTCODE,
  /** The statements of the teaching simulator, with its cells. */
  LESSONS,
  /** A boot ROM that the user's can replace. */
  ROM,
  /** Drives that take a folder as well as an image. */
  FOLDERS,
  /** A header that is included before the first line. */
  HEADER,
  /** Code with addresses and symbols, which tools of ours translate. */
  SYMBOLS,
  /** Steps that can be shown one by one. */
  TRACE
}
