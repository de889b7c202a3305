package hopstrap.toolchain.cli.disk;

/** Wording that several subcommands share. */
final class Words {
  private Words() {}

  /** "1 track", "2 tracks". */
  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
