package hopstrap.toolchain.source;

/** A line of one of the user's files, as it stands there. */
public record Origin(String file, int number, String text) {}
