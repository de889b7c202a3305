package hopstrap.toolchain.explain;

import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.page.Markup;
import hopstrap.toolchain.page.Page;
import hopstrap.toolchain.program.Program;

/** The page of {@code hop explain}. */
public final class ExplainPage {
  private ExplainPage() {}

  public static byte[] of(Explanation explanation) {
    String title = FileNames.of(explanation.source().file());
    Program program = explanation.program();
    long bytes = program.segments().stream().mapToLong(piece -> piece.bytes().length).sum();
    Markup body =
        Markup.of(
            """
            <header><h1>{}</h1>
            <p>{} lines became {} bytes for the {} machine. {}</p>
            <p class="hint">Point at a line to see its counterparts. Click to hold it, and move with \
            the arrow keys. Below: <a href="#memory">memory</a> and <a href="#symbols">symbols</a>.</p>
            </header>
            {}<footer>
            {}{}</footer>
            {}""",
            title,
            Text.number(explanation.source().lines().size()),
            Text.number(bytes),
            explanation.machine(),
            explanation.costs().map(costs -> summary(costs, program)).orElse(""),
            new Panes(explanation).markup(),
            new MemorySection(explanation).markup(),
            SymbolList.of(program, explanation.machine().platform().notation()),
            Page.script("explain"));
    return Page.of("explain", title, body);
  }

  private static String summary(Costs costs, Program program) {
    long outside = costs.total() - program.segments().stream().mapToLong(costs.in()).sum();
    return "The run took %s %s%s. %s"
        .formatted(
            Text.number(costs.total()),
            costs.unit(),
            outside == 0 ? "" : ", " + Text.number(outside) + " of them outside the program",
            costs.ending());
  }
}
