package hopstrap.toolchain.stage;

import hopstrap.toolchain.source.Source;
import java.util.List;

/**
 * One run of a tool that is built on {@code <tool.h02>}. The dialogue with such a tool is the same
 * on every machine, and this is what differs: how its files get there and back.
 */
public interface Workbench {
  /** Carries the sources to the tool, and types at it. */
  SourceCarrier sources();

  /** What a message calls the place that the tool writes to. */
  String medium();

  /** What to type as the name of a text that the tool is to write. */
  String textName();

  List<String> text();

  /** What to type as the name of a binary that the tool is to write. */
  String binaryName();

  byte[] binary();

  /** Makes all the room there is for a source, and returns it in as many parts as it needs. */
  default List<Source> parts(Source source) {
    return List.of(source);
  }

  /** Carries a part in place of all that the tool has had so far, and returns the name to type. */
  default String carryInstead(Source part) {
    return sources().carry(part);
  }
}
