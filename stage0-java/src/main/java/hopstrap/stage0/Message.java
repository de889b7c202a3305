package hopstrap.stage0;

/** An error or a warning, with the number of its {@link Line} and a column that counts from 1. */
public record Message(int line, int column, String text) {}
