package hopstrap.machine.teaching;

/** An error or a warning. Its line is that of the file, and both line and column count from 1. */
public record Message(boolean isError, int line, int column, String text) {}
