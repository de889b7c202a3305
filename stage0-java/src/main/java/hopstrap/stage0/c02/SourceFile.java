package hopstrap.stage0.c02;

import java.util.List;

/** A file of ASCII lines. Its name means nothing to the compiler, which only hands it back. */
public record SourceFile(String name, List<String> lines) {}
