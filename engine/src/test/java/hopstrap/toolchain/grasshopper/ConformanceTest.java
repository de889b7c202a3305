package hopstrap.toolchain.grasshopper;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.build.Job;
import hopstrap.toolchain.build.Tools;
import hopstrap.toolchain.program.Segment;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Source;
import hopstrap.toolchain.testing.Checkout;
import hopstrap.toolchain.testing.Translators;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The programs and results that Lawry's thesis prints. */
class ConformanceTest {
  private static final String BOTH = "hopstrap.toolchain.testing.Translators#both";
  private static final Job JOB = Job.of(Target.OSI).withStrict(true);

  @ParameterizedTest
  @MethodSource(BOTH)
  void figure21TranslatesToFigure31(Tools tools) throws IOException {
    Source object = tools.compile(read("grshop.ghp"), JOB);
    assertThat(unspaced(object)).isEqualTo(unspaced(read("grshop.asm")));
    assertImage(tools.assemble(object, JOB).image(), 0x4000, "grshop.hex");
  }

  @ParameterizedTest
  @MethodSource(BOTH)
  void figureB2GivesThe414BytesOfFigureB3(Tools tools) throws IOException {
    Segment image = tools.build(read("testif.ghp"), JOB).image();
    assertThat(image.bytes()).hasSize(414);
    assertImage(image, 0x4500, "testif.hex");
  }

  /** The thesis prints no result for this one. tests/grasshopper/code has each of its forms. */
  @ParameterizedTest
  @MethodSource(BOTH)
  void figureB1UsesOnlyModesThatExist(Tools tools) {
    Source object = tools.compile(read("testxy.ghp"), JOB);
    assertThat(object.lines()).isEqualTo(Translators.SEED.compile(read("testxy.ghp"), JOB).lines());
    assertThat(tools.assemble(object, JOB).image().address()).isEqualTo(0x4500);
  }

  private static Source read(String name) {
    return Checkout.source(Checkout.conformance("grasshopper/" + name));
  }

  private static List<String> unspaced(Source source) {
    return source.texts().stream().map(line -> line.strip().replaceAll(" +", " ")).toList();
  }

  private static void assertImage(Segment image, int address, String name) throws IOException {
    String hex = Files.readString(Checkout.conformance("grasshopper/" + name));
    assertThat(image.address()).isEqualTo(address);
    assertThat(image.bytes()).isEqualTo(HexFormat.of().parseHex(hex.replaceAll("\\s", "")));
  }
}
