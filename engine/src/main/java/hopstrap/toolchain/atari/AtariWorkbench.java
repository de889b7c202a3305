package hopstrap.toolchain.atari;

import hopstrap.toolchain.stage.SourceCarrier;
import hopstrap.toolchain.stage.Workbench;
import java.util.List;

/** A tool on the Atari, with all its files on D1:. */
public final class AtariWorkbench implements Workbench {
  private static final String OBJECT = "OBJECT" + SourceDrive.ENDING;

  private final AtariOperator operator;
  private final SourceDrive sources;

  public AtariWorkbench(AtariOperator operator) {
    this.operator = operator;
    sources = new SourceDrive(operator);
  }

  @Override
  public SourceCarrier sources() {
    return sources;
  }

  @Override
  public String medium() {
    return "the Atari's drive";
  }

  @Override
  public String textName() {
    return OBJECT;
  }

  @Override
  public List<String> text() {
    return operator.readText(OBJECT);
  }

  @Override
  public String binaryName() {
    return OBJECT;
  }

  @Override
  public byte[] binary() {
    return operator.read(OBJECT);
  }
}
