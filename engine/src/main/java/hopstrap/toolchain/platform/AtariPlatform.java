package hopstrap.toolchain.platform;

import hopstrap.disk.DiskException;
import hopstrap.machine.atari.AtariMachine;
import hopstrap.machine.atari.disk.FileStore;
import hopstrap.machine.atari.disk.MemoryFiles;
import hopstrap.toolchain.atari.AtariOperator;
import hopstrap.toolchain.atari.AtariWorkbench;
import hopstrap.toolchain.atari.BootDisk;
import hopstrap.toolchain.atari.ProgramFile;
import hopstrap.toolchain.atari.Verdict;
import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.image.Medium;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.program.MemoryMap;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.run.Run;
import hopstrap.toolchain.run.Setup;
import hopstrap.toolchain.stage.Catalog;
import hopstrap.toolchain.stage.Meter;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.stage.Workbench;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An Atari 800 XL under DOS 2. With no drive of the user's, D: is empty and is discarded. */
public final class AtariPlatform implements Platform {
  private static final int DRIVES = 8;

  @Override
  public MemoryMap memory() {
    return ProgramFile.MEMORY;
  }

  @Override
  public Run start(Object subject, Program program, Setup setup) {
    AtariMachine machine = machine(setup);
    machine.load(ProgramFile.of(subject, program));
    return new Run(machine, new Verdict(machine));
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.PROCESSOR, Feature.FOLDERS);
  }

  @Override
  public void requireLoadable(Object subject, Program program) {
    ProgramFile.besideDos(subject, program);
  }

  @Override
  public Program startingAt(Program program, int address) {
    return ProgramFile.startingAt(program, address);
  }

  @Override
  public List<Format> formats() {
    return List.of(Format.XEX, Format.ATR);
  }

  @Override
  public String refusal(Target other) {
    return "An XEX file or ATR image runs only on the atari machine";
  }

  @Override
  public int drives() {
    return DRIVES;
  }

  @Override
  public Medium mount(Object subject, byte[] image) {
    return Medium.ofFiles(subject, image);
  }

  @Override
  public Run boot(Object subject, Setup setup) {
    AtariMachine machine = machine(setup);
    try {
      machine.boot();
    } catch (IllegalArgumentException | DiskException cannot) {
      throw Failure.of(subject, String.valueOf(cannot.getMessage()));
    }
    for (String text : BootDisk.warnings(setup.drives().get(0))) {
      setup.onlooker().remark(subject + ": warning: " + text);
    }
    return new Run(machine, new Verdict(machine));
  }

  @Override
  public Target toolMachine() {
    return Target.ATARI;
  }

  @Override
  public Workbench workbench(Stage stage, String tool, Meter meter) {
    return new AtariWorkbench(AtariOperator.of(stage, tool, meter));
  }

  @Override
  public Map<String, byte[]> toShip(Catalog.Entry entry, Segment image) {
    return ProgramFile.toShip(entry, image).map(xex -> Map.of(".xex", xex)).orElse(Map.of());
  }

  private static AtariMachine machine(Setup setup) {
    List<FileStore> drives = setup.drives().isEmpty() ? List.of(new MemoryFiles()) : setup.drives();
    AtariMachine machine = new AtariMachine(setup.console(), setup.onlooker().isTyping(), drives);
    setup.noise().ifPresent(machine::dirty);
    setup.until().ifPresent(machine::stopAt);
    return machine;
  }
}
