package hopstrap.toolchain.atari;

import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.SourceCarrier;

/**
 * D1:, to which the host carries a tool's sources as the tool asks for them. They get numbers for
 * names, so the tool has to ask for each, and the host decides which file is meant.
 */
public final class SourceDrive extends SourceCarrier {
  /** The ending of the host's names. */
  public static final String ENDING = ".0H0";

  private static final String DEVICE = "D1:";

  private final AtariOperator operator;

  public SourceDrive(AtariOperator operator) {
    super(DEVICE + "\\S+", operator::type);
    this.operator = operator;
  }

  @Override
  public String carry(Source source) {
    String name = "F" + carried().size() + ENDING;
    operator.writeText(name, source.texts());
    note(DEVICE + name, source);
    return name;
  }
}
