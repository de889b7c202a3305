package hopstrap.toolchain.explain;

import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.page.Markup;
import hopstrap.toolchain.program.Notation;
import hopstrap.toolchain.program.Program.Row;
import hopstrap.toolchain.source.Origin;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The source and the code, side by side. A source line has the id {@code s} and its key; a row of
 * code has the id {@code r} and its index, and names the key of its line. The script needs no more.
 */
final class Panes {
  /** A browser lays out only the blocks that are in view, which keeps a long page quick. */
  private static final int BLOCK = 100;

  private final List<Row> rows;
  private final SourceLines lines;
  private final Notation notation;
  private final Optional<Costs> costs;
  private final Map<String, Long> lineCosts = new HashMap<>();
  private final long dearest;

  Panes(Explanation explanation) {
    rows = explanation.program().rows();
    lines = new SourceLines(explanation.source(), explanation.program(), explanation.library());
    notation = explanation.machine().platform().notation();
    costs = explanation.costs();
    rows.forEach(row -> lineCosts.merge(key(row), cost(row), Long::sum));
    dearest = lineCosts.values().stream().max(Long::compare).orElse(0L);
  }

  Markup markup() {
    Markup unit = costs.map(run -> Markup.of("<i>{}</i>", run.unit())).orElse(Markup.NONE);
    return Markup.of(
        """
        <main>
        <section><h2>{}<span>Source</span></h2>
        <div id="source" class="pane" tabindex="0">
        {}</div></section>
        <section><h2>{}<b>at</b><u>bytes</u><span>Code</span></h2>
        <div id="code" class="pane" tabindex="0">
        {}</div></section>
        </main>
        """,
        unit,
        Markup.join(lines.files().stream().map(this::file)),
        unit,
        code());
  }

  private Markup file(Collection<Origin> file) {
    return Markup.of(
        "<div><h3>{}</h3>\n{}</div>\n",
        file.iterator().next().file(),
        blocks(file.stream().map(this::line).toList()));
  }

  private Markup line(Origin line) {
    String key = lines.key(line);
    return Markup.of(
        "<p id=\"s{}\">{}<b>{}</b><span>{}</span></p>\n",
        key,
        heat(lineCosts.getOrDefault(key, 0L)),
        line.number(),
        line.text());
  }

  private Markup code() {
    List<Markup> code = new ArrayList<>();
    for (Row row : rows) {
      byte[] bytes = row.code().bytes();
      code.add(
          Markup.of(
              "<p id=\"r{}\" data-line=\"{}\">{}<b>{}</b><u>{}</u><span>{}</span></p>\n",
              code.size(),
              key(row),
              heat(cost(row)),
              bytes.length == 0 ? "" : notation.address(row.code().address()),
              notation.spell(bytes),
              row.line().text()));
    }
    return blocks(code);
  }

  /** A cost, over a bar that compares it with that of the dearest line. */
  private Markup heat(long cost) {
    if (costs.isEmpty()) {
      return Markup.NONE;
    }
    return cost == 0
        ? Markup.of("<i></i>")
        : Markup.of(
            "<i style=\"--heat:{}\">{}</i>", Markup.percent(cost, dearest), Text.number(cost));
  }

  private static Markup blocks(List<Markup> lines) {
    List<Markup> blocks = new ArrayList<>();
    for (int first = 0; first < lines.size(); first += BLOCK) {
      List<Markup> block = lines.subList(first, Math.min(first + BLOCK, lines.size()));
      blocks.add(
          Markup.of(
              "<div class=\"block\" style=\"--lines:{}\">\n{}</div>\n",
              block.size(),
              Markup.join(block)));
    }
    return Markup.join(blocks);
  }

  private String key(Row row) {
    return lines.key(row.line().origin());
  }

  private long cost(Row row) {
    return costs.map(run -> run.in().applyAsLong(row.code())).orElse(0L);
  }
}
