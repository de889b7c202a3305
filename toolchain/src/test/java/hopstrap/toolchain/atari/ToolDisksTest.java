package hopstrap.toolchain.atari;

import static hopstrap.toolchain.testing.HopResult.hop;
import static hopstrap.toolchain.testing.HopResult.hopTyping;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Stop;
import hopstrap.machine.atari.AtariMachine;
import hopstrap.machine.atari.Xex;
import hopstrap.machine.atari.disk.Atr;
import hopstrap.machine.atari.disk.Density;
import hopstrap.machine.atari.disk.Dos2Disk;
import hopstrap.machine.atari.disk.FileStore.Entry;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The Atari's disks from {@code hop disk system}. More drives stand in for changing disks. */
class ToolDisksTest {
  private static final Path APPROVED = Checkout.ROOT.resolve("stage2-output/atari");
  private static final Pattern QUESTION = Pattern.compile("Drive for (C02|TEXT)\\.(\\d)\\? \\z");
  private static final long MOST_CYCLES = 1_000_000_000;

  @TempDir static Path made;

  @TempDir Path folder;

  @BeforeAll
  static void makeDisks() throws IOException {
    Path dos = Files.write(made.resolve("dos.atr"), dosDisk(Density.SINGLE, 5));
    assertThat(hop("disk", "system", "-o", made, "--dos", dos).err())
        .isEqualTo(dos + ": warning: its DOS is not 2.5, and may miss files on the 130K disks\n");
  }

  @ParameterizedTest
  @CsvSource({"atari-90k, 720", "atari-130k, 1040"})
  void everyDiskIsSoundAndLeadsToItsDos(String size, int sectors) throws IOException {
    for (Path image : list(made.resolve(size))) {
      Dos2Disk disk = disk(image);
      assertThat(disk.faults()).isEmpty();
      assertThat(disk.image().sectors()).isEqualTo(sectors);
      assertThat(names(image)).startsWith("DOS.SYS", "DUP.SYS").doesNotContain("OTHER");
      assertThat((int) disk.image().read(1)[15]).isEqualTo(disk.file("DOS.SYS").first());
      assertThat(disk.image().read(3)).startsWith(3);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"atari-90k", "atari-130k"})
  void theToolsHaveTheWholeLibrary(String size) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path image : list(made.resolve(size))) {
      if (image.toFile().getName().startsWith("tools")) {
        names.addAll(names(image));
      }
    }
    for (String library : List.of("lib", "lib/atari")) {
      for (Path file : list(Checkout.SOURCES.resolve(library))) {
        assertThat(names).contains(file.toFile().getName().toUpperCase(Locale.ROOT));
      }
    }
  }

  @Test
  void theFirstDiskCompilesAnExample() throws IOException {
    List<Dos2Disk> drives = disks("tools", "work");
    attend("C02.XEX", drives, "SORT.C02\nD2:SORT.ASM\n");
    attend("ASM.XEX", drives, "D2:SORT.ASM\nD2:SORT.XEX\n\n");
    Path sort = Files.write(folder.resolve("sort.xex"), drives.get(1).read("SORT.XEX"));
    assertThat(hopTyping("30\n4\n200\n\n", "run", sort).out()).endsWith("4 30 200\n");
  }

  @Test
  void theC02CompilerIsRebuiltOnDisksOf90K() throws IOException {
    List<Dos2Disk> drives = disks("work", "work", "work", "work", "c02", "c02-2", "work");
    attend("C02.XEX", drives, "D5:C02.#\nTEXT.#\n");
    StringBuilder text = new StringBuilder();
    for (int part = 1; part == 1 || text.toString().endsWith("\u0019"); part++) {
      text.append(new String(drives.get(part - 1).read("TEXT." + part), ISO_8859_1));
    }
    assertThat(text.toString().replace("\u0019", "").replace('\u009B', '\n'))
        .isEqualTo(Files.readString(APPROVED.resolve("c02.asm")));

    attend("ASM.XEX", drives, "TEXT.#\nD7:NEW.XEX\n\n");
    assertThat(loaded(drives.get(6).read("NEW.XEX")))
        .isEqualTo(loaded(Files.readAllBytes(APPROVED.resolve("c02.xex"))));
  }

  @Test
  void aDosThatCannotBeTakenIsRefusedBeforeAnythingIsWritten() throws IOException {
    assertThat(refusal(Dos2Disk.format(Density.SINGLE).image().encode()))
        .contains("there is no file DOS.SYS");
    assertThat(refusal(dosDisk(Density.SINGLE, 4))).contains("do not lead to DOS.SYS");
    assertThat(refusal(dosDisk(Density.DOUBLE, 5))).contains("double density");
    assertThat(refusal(new byte[99])).contains("ATR");
  }

  private String refusal(byte[] image) throws IOException {
    Path dos = Files.write(folder.resolve("dos.atr"), image);
    HopResult result = hop("disk", "system", "-o", folder.resolve("out"), "--dos", dos);
    assertThat(result.status()).isOne();
    assertThat(folder.resolve("out")).doesNotExist();
    return result.err();
  }

  /** A stand-in of the size of DOS 2.0S. Its DOS.SYS begins in sector 5. */
  private static byte[] dosDisk(Density density, int link) {
    Dos2Disk disk = Dos2Disk.format(density);
    disk.write("OTHER", new byte[1]);
    disk.write("DOS.SYS", new byte[4875]);
    disk.write("DUP.SYS", new byte[5126]);
    byte[] sector = new byte[128];
    sector[15] = (byte) link;
    disk.image().write(1, sector);
    sector[0] = 3;
    disk.image().write(3, sector);
    return disk.image().encode();
  }

  /** Runs a tool. The parts of TEXT belong in drives 1 to 4, and those of C02 in 5 and 6. */
  private static void attend(String tool, List<Dos2Disk> drives, String keys) throws IOException {
    Dialogue console = new Dialogue();
    AtariMachine atari = new AtariMachine(console, true, List.copyOf(drives));
    atari.load(Xex.decode(disks("tools").get(0).read(tool)));
    console.type(keys);
    while (atari.run(MOST_CYCLES) instanceof Stop.InputEnded) {
      Matcher asked = QUESTION.matcher(console.screen());
      assertThat(asked.find() && console.screen().length() < 2000).as(console.screen()).isTrue();
      int part = Integer.parseInt(asked.group(2));
      console.type((asked.group(1).equals("TEXT") ? part : 4 + part) + "\n");
    }
    assertThat(console.screen()).contains("\nDone.");
  }

  /** The memory of an Atari that has loaded a file. */
  private static byte[] loaded(byte[] file) {
    byte[] memory = new byte[0x10000];
    for (Xex.Segment piece : Xex.decode(file).segments()) {
      System.arraycopy(piece.bytes(), 0, memory, piece.address(), piece.bytes().length);
    }
    return memory;
  }

  private static List<Dos2Disk> disks(String... names) throws IOException {
    List<Dos2Disk> disks = new ArrayList<>();
    for (String name : names) {
      disks.add(disk(made.resolve("atari-90k/" + name + ".atr")));
    }
    return disks;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private static List<String> names(Path image) throws IOException {
    return disk(image).list().stream().map(Entry::name).toList();
  }

  private static Dos2Disk disk(Path image) throws IOException {
    return new Dos2Disk(new Atr(Files.readAllBytes(image)));
  }
}
