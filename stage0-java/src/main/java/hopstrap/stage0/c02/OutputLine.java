package hopstrap.stage0.c02;

/** A line of assembly text, with the file and the line, from 1, that it came from. */
public record OutputLine(SourceFile file, int line, String text) {}
