package hopstrap.toolchain.platform;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.image.Medium;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.osi.OsiWorkbench;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Meter;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.stage.Workbench;
import java.util.List;
import java.util.Set;

/** An Ohio Scientific with a serial console and 8-inch drives, under our DOS or the user's. */
public final class OsiPlatform implements Platform {
  private static final int DRIVES = 4;

  @Override
  public MemoryMap memory() {
    return OsiSystem.MEMORY;
  }

  @Override
  public Run start(Object subject, Program program, Setup setup) {
    return OsiStart.call(subject, program, setup);
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PROCESSOR, Feature.INTCODE, Feature.ROM);
  }

  @Override
  public Run interpret(Source object, Setup setup) {
    return OsiIntcode.start(object, setup);
  }

  @Override
  public List<Format> formats() {
    return List.of(Format.OS8, Format.OS65D);
  }

  @Override
  public String refusal(Target other) {
    return "The " + other + " machine takes no OSI disk";
  }

  @Override
  public int drives() {
    return DRIVES;
  }

  @Override
  public Medium mount(Object subject, byte[] image) {
    return Medium.ofTracks(subject, image);
  }

  @Override
  public Run boot(Object subject, Setup setup) {
    return OsiStart.boot(setup);
  }

  @Override
  public Workbench workbench(Stage stage, String tool, Meter meter) {
    return new OsiWorkbench(new OsiSystem(stage), tool, meter);
  }

  @Override
  public List<String> system() {
    return List.of("rom", "dos", "loader");
  }
}
