package hopstrap.toolchain.platform;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.image.Medium;
import hopstrap.toolchain.osi.OsiSystem;
import hopstrap.toolchain.osi.OsiWorkbench;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.MemoryMap.Area;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.stage.Meter;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.stage.Workbench;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An Ohio Scientific with a serial console and 8-inch drives, under our DOS or the user's. */
public final class OsiPlatform implements Platform {
  private static final int DRIVES = 4;

  /** Reserved memory that is there for programs to store into. */
  private static final List<Area> OPEN =
      List.of(
          Area.shared(0x00E1, 0x00E2, "the address of a command"),
          Area.shared(0x00FE, 0x00FF, "the address of a sector's bytes"),
          Area.shared(0x0100, 0x010F, "the base of an index into the stack"),
          Area.shared(0x2300, 0x2300, "the highest page of RAM"),
          Area.shared(0x2321, 0x2322, "the devices"),
          Area.shared(0x2326, 0x2335, "the descriptions of the disk buffers"),
          Area.shared(0x2363, 0x2363, "the last character"),
          Area.shared(0x238A, 0x238B, "the memory device's read pointer"),
          Area.shared(0x2391, 0x2392, "its write pointer"),
          Area.shared(0x23AC, 0x23AD, "buffer 1's read pointer"),
          Area.shared(0x23C3, 0x23C4, "its write pointer"),
          Area.shared(0x23FD, 0x23FE, "buffer 2's read pointer"),
          Area.shared(0x2416, 0x2417, "its write pointer"),
          Area.shared(0x265C, 0x265F, "the drive, track, sector and pages"),
          Area.shared(0x2CE5, 0x2CE5, "the place of a name in the command"),
          Area.shared(0xC000, 0xFFFF, "the hardware"));

  @Override
  public MemoryMap memory() {
    return OsiSystem.MEMORY;
  }

  @Override
  public Optional<Area> damagedAt(int address) {
    return OPEN.stream().anyMatch(area -> area.first() <= address && address <= area.last())
        ? Optional.empty()
        : Platform.super.damagedAt(address);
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
