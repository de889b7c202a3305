package hopstrap.toolchain.library;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.DiskImage;
import hopstrap.disk.Volume;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.stage.Stage;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Makes the disks, and types the dialogues of docs/rebuilding.md at them. */
class RebuildingTest {
  /** A prompt or a question, and what the user typed after it. */
  private static final Pattern TYPED = Pattern.compile("(?m)(?:^[A-D]\\*|\\? ?)(.*\n)(?=.)");

  /** The disks as they were made, and a test's own copies. */
  @TempDir static Path made;

  @TempDir Path build;

  @BeforeAll
  static void makeDisks() {
    assertThat(HopResult.hop("disk", "system", "-o", made).err()).isEmpty();
  }

  @BeforeEach
  void copyDisks() throws IOException {
    for (Path image : images()) {
      Files.copy(image, build.resolve(image.getFileName()));
    }
  }

  /** The OSI's disks. The Atari's are in folders. */
  private static List<Path> images() throws IOException {
    try (Stream<Path> files = Files.list(made)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  private Volume disk(String name) throws IOException {
    return new Volume(DiskImage.salvage(Files.readAllBytes(build.resolve(name + ".os8"))).disk());
  }

  /** Runs the command under a heading, types what the page shows, and compares the screen. */
  private void type(String heading) throws IOException {
    Matcher dialogue =
        Pattern.compile("(?s)## " + heading + "\n.*?```console\n\\$ ./hop (.*?)\n(.*?)```")
            .matcher(Files.readString(Checkout.ROOT.resolve("docs/rebuilding.md")));
    assertThat(dialogue.find()).isTrue();
    Object[] command =
        Stream.of(dialogue.group(1).split(" ", -1))
            .map(word -> word.replace("build/", build + "/"))
            .toArray();
    String shown = dialogue.group(2);
    String keys = TYPED.matcher(shown).results().map(line -> line.group(1)).collect(joining());

    HopResult result = HopResult.hopTyping(keys, command);
    assertThat(result.status()).isZero();
    assertThat(result.out().replaceAll("(?m)^Done\\. .*", "Done. ..."))
        .isEqualToNormalizingWhitespace(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "The GRASSHOPPER compiler, grasshopper, grasshopper, NEWGHP",
    "The C02 compiler, c02, work, NEWC02",
    "The assembler, assembler, work, NEWASM"
  })
  void aToolIsRebuiltAtThePrompt(String heading, String tool, String image, String file)
      throws IOException {
    type(heading);
    assertThat(disk(image).check()).isEmpty();
    assertThat(disk(tool).check()).isEmpty();
    List<String> text = new ArrayList<>(ToolRig.lines(disk(image), "OBJECT"));
    if (tool.equals("c02")) {
      text.addAll(ToolRig.lines(disk(tool), "REST"));
    }
    assertThat(text)
        .isEqualTo(
            Files.readAllLines(Checkout.ROOT.resolve(Stage.APPROVED + "/osi/" + tool + ".asm")));
    assertThat(disk(tool).read(file))
        .startsWith(ToolRig.SYSTEM.programFile(tool, Stage.carried().program(Target.OSI, tool)));
  }

  @Test
  void theDosCompilesOnItsDisk() throws IOException {
    HopResult.hopTyping("XQT GHP\nDOSP\nOBJECT\n", "run", build.resolve("dos.os8"));
    assertThat(ToolRig.lines(disk("dos"), "OBJECT"))
        .isEqualTo(Files.readAllLines(Checkout.ROOT.resolve(Stage.APPROVED + "/osi/dos.asm")));
  }

  @Test
  void anExampleIsBuiltAndRunAtThePrompt() throws IOException {
    type("A program of your own");
  }

  @Test
  void aMicroPascalProgramIsCompiledAndRunAtThePrompt() throws IOException {
    type("Micro-Pascal");
    Object[] command = {
      "run", build.resolve("micropascal.os8"), "--disk", build.resolve("work.os8")
    };
    assertThat(HopResult.hopTyping("XQT INTCOD\n\n6*7\n\n", command).out()).contains("= 42\n");
    assertThat(ToolRig.lines(disk("micropascal"), "MICALP")).endsWith("  WRITELN(Console)", "END.");
  }

  @Test
  void everyDiskIsSoundAndBoots() throws IOException {
    for (Path image : images()) {
      assertThat(HopResult.hop("disk", "check", image).status()).isZero();
      assertThat(HopResult.hop("run", image).out()).endsWith("A*");
    }
  }

  @Test
  void theWorkDiskIsNeverReplaced() throws IOException {
    Path work = Files.writeString(build.resolve("work.os8"), "mine");
    assertThat(HopResult.hop("disk", "system", "-o", build).out()).doesNotContain("work.os8");
    assertThat(work).hasContent("mine");
  }
}
