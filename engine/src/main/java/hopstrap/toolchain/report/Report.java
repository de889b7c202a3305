package hopstrap.toolchain.report;

import static hopstrap.toolchain.io.Text.number;

import hopstrap.disk.Disk;
import hopstrap.toolchain.bootstrap.Built;
import hopstrap.toolchain.bootstrap.Summary;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.page.Markup;
import hopstrap.toolchain.page.Page;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The page on a bootstrap. Like the stages, it holds no date, path or detail of the host. */
public final class Report {
  /** Its name, in the folder of the stages. */
  public static final String FILE = "report.html";

  private static final String TITLE = "Hopstrap’s bootstrap";

  private Report() {}

  /** The page on a fixed point that is the approved one. */
  public static byte[] of(List<Built> programs, Map<String, Disk> disks) {
    return of(programs, disks, Optional.empty());
  }

  /** The page on a bootstrap that reached no fixed point, and said this. */
  public static byte[] ofFailure(String message) {
    Markup body =
        Markup.of(
            """
            <header><h1>{}</h1>
            <p class="failed">The bootstrap failed.</p></header>
            {}""",
            TITLE,
            quoted(message));
    return Page.of("report", TITLE, body);
  }

  /**
   * The page on what the last stage built, and on the disks that carry it, by their names.
   *
   * @param objection how that differs from the approved fixed point, if it does
   */
  public static byte[] of(
      List<Built> programs, Map<String, Disk> disks, Optional<String> objection) {
    int lastStage = Summary.lastStage(programs);
    Markup body =
        Markup.of(
            """
            <header><h1>{}</h1>
            <p>{} of these {} programs are equal byte for byte.</p></header>
            {}<div class="scroll"><table>
            <tr><th>program<th>source<th>first built by<th>settled at<th class="number">bytes
            <th class="number">cycles to build<th class="number">time at 1 MHz<th>SHA-256</tr>
            {}</table></div>
            <h2>The chain</h2>
            <p class="hint">A T is a translator: it reads the language on its left arm, writes that
            on its right, and is itself written in the one on its foot. A source, in yellow, goes into
            the left arm of the translator below it, and a binary, in blue, comes out of the right.
            A compiler’s T includes the assembler that finishes its work.</p>
            {}
            <h2>The disks</h2>
            <p class="hint"><code>make disk</code> writes these 8-inch disks, on which an Ohio
            Scientific rebuilds its own tools. Open one to list its files.</p>
            <p class="hint"><span class="key system"></span>DOS and directory
            <span class="key code"></span>programs <span class="key data"></span>sources and
            output</p>
            {}
            """,
            TITLE,
            Summary.equalStages(programs),
            programs.size(),
            objection.map(Report::objection).orElse(Markup.NONE),
            Markup.join(programs.stream().map(Report::row)),
            Markup.join(programs.stream().map(built -> figure(built, lastStage))),
            Markup.join(disks.entrySet().stream().map(d -> TrackMap.of(d.getKey(), d.getValue()))));
    return Page.of("report", TITLE, body);
  }

  private static Markup objection(String differences) {
    return Markup.of(
        "<p class=\"failed\">They are not the approved fixed point.</p>\n{}", quoted(differences));
  }

  /** A message, with the lines of its diffs in colour. */
  private static Markup quoted(String message) {
    Stream<Markup> lines =
        Text.split(message).stream()
            .map(line -> Markup.of("<span class=\"{}\">{}</span>\n", change(line), line));
    return Markup.of("<div class=\"scroll\"><pre>{}</pre></div>\n", Markup.join(lines));
  }

  private static String change(String line) {
    return line.startsWith("+") ? "added" : line.startsWith("-") ? "removed" : "kept";
  }

  private static Markup row(Built built) {
    return Markup.of(
        """
        <tr><td><a href="#{}">{}</a><td>{}<td>{}<td>stage {}\
        <td class="number">{}<td class="number">{}<td class="number">{}<td><code>{}</code></tr>
        """,
        built.program().path(),
        built.program().path(),
        built.language().title(),
        built.history().firstBuilder(),
        built.history().settled(),
        number(built.bytes()),
        number(built.cycles()),
        built.time(),
        built.hash());
  }

  private static Markup figure(Built built, int lastStage) {
    return Markup.of(
        """
        <figure id="{}"><figcaption><b>{}</b> <span class="hint">{} bytes, <code>{}</code></span>
        </figcaption><div class="scroll">{}</div></figure>
        """,
        built.program().path(),
        built.program().path(),
        number(built.bytes()),
        built.hash(),
        new Chain(built.program(), built.language(), built.history(), lastStage).svg());
  }
}
