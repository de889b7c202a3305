package hopstrap.stage0.c02;

import java.util.Optional;

/** Where the compiler gets the files that a source includes. */
@FunctionalInterface
public interface Includes {
  /** The file that {@code from} names as {@code <name>} (library) or as {@code "name"}. */
  Optional<SourceFile> find(SourceFile from, String name, boolean library);
}
