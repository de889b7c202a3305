package hopstrap.toolchain.input;

import static hopstrap.toolchain.testing.HopResult.hop;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.toolchain.input.Samples.Sample;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.testing.HopResult;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sources as people save them, in every language. */
class FormsTest {
  private static final String SAMPLES = "hopstrap.toolchain.input.Samples#all";

  /** Every character of Latin-1 that ends neither a line nor one of the kinds of comment. */
  private static final String LATIN =
      IntStream.rangeClosed(0, 0xFF)
          .filter(c -> "\n\r!}".indexOf(c) < 0)
          .mapToObj(Character::toString)
          .collect(Collectors.joining());

  private static final String WIDE = "“漢”\u2028😀";

  private record Form(String name, Charset charset, UnaryOperator<String> change) {}

  private static final List<Form> FORMS =
      List.of(
          new Form("CR LF", UTF_8, text -> text.replace("\n", "\r\n")),
          new Form("CR", UTF_8, text -> text.replace('\n', '\r')),
          new Form("ATASCII", ISO_8859_1, text -> text.replace('\n', '\u009B')),
          new Form("byte-order mark", UTF_8, text -> "\uFEFF" + text),
          new Form("UTF-16", UTF_16, text -> text),
          new Form("UTF-16 of Windows", UTF_16LE, text -> "\uFEFF" + text.replace("\n", "\r\n")),
          new Form("UTF-16LE with no mark", UTF_16LE, text -> text),
          new Form("UTF-16BE with no mark", UTF_16BE, text -> text),
          new Form("Latin-1", ISO_8859_1, text -> text.replace("REMARK", LATIN.substring(99))),
          new Form("any comment", UTF_8, t -> t.replace("REMARK", LATIN.substring(0, 199) + WIDE)),
          new Form(
              "ATASCII tabs", ISO_8859_1, t -> t.replace('\n', '\u009B').replace("  ", "\177")),
          new Form("tabs", UTF_8, text -> text.replaceAll(" +", "\t")),
          new Form("trailing spaces", UTF_8, text -> text.replace("\n", "  \t \n")),
          new Form("many trailing spaces", UTF_8, t -> t.replace("\n", " ".repeat(300) + "\n")),
          new Form("no last newline", UTF_8, String::stripTrailing),
          new Form("control-Z", UTF_8, text -> text.replace("\n", "\r\n") + "\u001A"),
          new Form("control-Z on the last line", UTF_8, text -> text.stripTrailing() + "\u001A"));

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(SAMPLES)
  void everyFormGivesTheProgramOfTheCleanFile(Sample sample) throws IOException {
    Path clean = Files.writeString(folder.resolve("clean" + sample.ending()), sample.text());
    assertThat(hop("run", clean).out()).isEqualToIgnoringNewLines("OK");
    byte[] program = program(sample, clean);

    Path saved = Files.createDirectory(folder.resolve("my files"));
    for (Form form : FORMS) {
      Path file = saved.resolve(form.name() + sample.ending().toUpperCase(Locale.ROOT));
      Files.write(file, form.change().apply(sample.text()).getBytes(form.charset()));
      assertThat(program(sample, file)).as(form.name()).isEqualTo(program);
    }
  }

  /** In intcode, all that is no digit is a comment. */
  @ParameterizedTest
  @MethodSource("hopstrap.toolchain.input.Samples#withNames")
  void aCharacterBeyondAsciiInCodeIsNamedWithItsPlace(Sample sample) throws IOException {
    String use = sample.use();
    for (String foreign : List.of("“", "\u00A0", "é", "😀")) {
      for (int offset : List.of(0, use.length() - 3, use.length())) {
        String text = sample.with(use, use.substring(0, offset) + foreign + use.substring(offset));
        Path file = Files.writeString(folder.resolve("wrong" + sample.ending()), text);
        HopResult result = hop("run", file);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err())
            .startsWith(file + sample.place(offset) + ": error: ")
            .contains(Character.getName(foreign.codePointAt(0)));
      }
    }
  }

  /** The bytes that are built. The teaching simulator has none, so its run stands for them. */
  private byte[] program(Sample sample, Path file) throws IOException {
    Path binary = folder.resolve("program.bin");
    boolean built = sample.language() != Language.TEACHING;
    HopResult result = built ? hop("build", file, "-o", binary) : hop("run", file, "--stats");
    assertThat(result.status()).as(result.err()).isZero();
    return built ? Files.readAllBytes(binary) : result.toString().getBytes(UTF_8);
  }
}
