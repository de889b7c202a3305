package hopstrap.toolchain.library;

import static hopstrap.toolchain.library.ToolRig.lines;
import static hopstrap.toolchain.library.ToolRig.packed;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.disk.DirectoryEntry;
import hopstrap.toolchain.program.Program;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How a tool on the OSI gets more memory, and more than one disk for its text. */
class ToolRoomTest {
  /** Copies a text by lines. */
  private static final Program COPIER =
      ToolRig.build(
          """
          char name[15];
          void main() {
            ask(&name); open(&name);
            ask(&name); create(&name);
            osspan();
            tofile = 1;
            while (inrow()) {
              page1[X] = 0;
              outln(&page1);
            }
            finish();
            outs("Done.");
          }
          """);

  private static final List<String> TEXT =
      IntStream.range(0, 1200).mapToObj(n -> "This is line number " + n).toList();

  /** With only the six tracks before the directory free in drive B. */
  private static ToolRig nearlyFull() {
    ToolRig osi = new ToolRig(COPIER);
    osi.a.write("IN", packed(TEXT));
    osi.b.reserve("BIG", 68);
    return osi;
  }

  @Test
  void aTextGoesOnInAnotherFileAtTheEndOfALine() {
    ToolRig osi = nearlyFull();
    assertThat(osi.run("IN\nB:OUT\nA:REST\n"))
        .endsWith("The disk is full. Next file? A:REST\nDone.");
    assertThat(osi.b.entry("OUT").tracks()).isEqualTo(6);
    assertThat(Stream.concat(lines(osi.b, "OUT").stream(), lines(osi.a, "REST").stream()))
        .containsExactlyElementsOf(TEXT);
  }

  @Test
  void withNoOtherFileThereIsNoOutput() {
    ToolRig osi = nearlyFull();
    assertThat(osi.run("IN\nB:OUT\n\n")).endsWith("error: OUT: the disk is full");
    assertThat(osi.b.list()).extracting(DirectoryEntry::name).doesNotContain("OUT");
  }

  @Test
  void theDirectoriesGiveUpTheirPages() {
    String tool =
        """
        char name[15];
        void main() {
          osmore();
          ask(&name); open(&name);
          outhex(memhi);
          ptrlo = 0;
          for (ptrhi = $BC; ptrhi < memhi; ptrhi++) poke('!', 0);
          ask(&name); create(&name);
          tofile = 1; outln("written"); finish();
          for (ptrhi = $BC; ptrhi < memhi; ptrhi++) out(peek(0));
        }
        """;
    ToolRig osi = new ToolRig(ToolRig.build(tool));
    osi.a.write("IN", packed("read"));
    assertThat(osi.run("IN\nB:OUT\n")).isEqualTo("IN\nC0B:OUT\n!!!!");
    assertThat(lines(osi.b, "OUT")).containsExactly("written");
  }
}
