package hopstrap.toolchain.explain;

import hopstrap.cpu.Bus;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.page.Markup;
import hopstrap.toolchain.program.Notation;
import hopstrap.toolchain.program.Segment;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Where a program lies: a bar of the machine's memory, one of the program alone, and a table. */
final class MemorySection {
  private final Explanation explanation;
  private final Notation notation;

  MemorySection(Explanation explanation) {
    this.explanation = explanation;
    this.notation = explanation.machine().platform().notation();
  }

  Markup markup() {
    List<Region> own = Region.of(explanation.program());
    List<Region> system = Region.of(explanation.machine().platform().memory());
    List<Region> all =
        Stream.concat(system.stream(), own.stream())
            .sorted(Comparator.comparingInt(Region::first))
            .toList();
    Segment image = explanation.program().image();
    return Markup.of(
        """
        <section id="memory"><h2>Memory</h2>
        {}{}<div class="scroll"><table>
        <tr><th>from<th>to<th class="number">bytes<th>holds<th>of</tr>
        {}</table></div></section>
        """,
        system.isEmpty() ? Markup.NONE : bar("the machine", all, 0, Bus.SIZE),
        bar("the program", own, image.address(), image.end()),
        Markup.join(all.stream().map(this::row)));
  }

  private Markup bar(String what, List<Region> regions, int first, int end) {
    return Markup.of(
        """
        <div class="bar">{}</div>
        <p class="scale"><code>{}</code>{}<code>{}</code></p>
        """,
        Markup.join(regions.stream().map(region -> piece(region, first, end - first))),
        notation.address(first),
        what,
        notation.address(end - 1));
  }

  private Markup piece(Region region, int first, int size) {
    return Markup.of(
        "<a{} class=\"{}\" style=\"left:{};width:{}\" title=\"{} {}\"></a>",
        link(region),
        region.kind(),
        Markup.percent(region.first() - first, size),
        Markup.percent(region.size(), size),
        notation.address(region.first()),
        region.owner());
  }

  private Markup row(Region region) {
    return Markup.of(
        """
        <tr><td><a{}><code>{}</code></a><td><code>{}</code><td class="number">{}\
        <td><span class="key {}"></span>{}<td>{}</tr>
        """,
        link(region),
        notation.address(region.first()),
        notation.address(region.end() - 1),
        Text.number(region.size()),
        region.kind(),
        region.kind(),
        region.owner());
  }

  private static Markup link(Region region) {
    return region.row() < 0 ? Markup.NONE : Markup.of(" href=\"#r{}\"", region.row());
  }
}
