package hopstrap.toolchain.explain;

import hopstrap.toolchain.inspect.Names;
import hopstrap.toolchain.page.Markup;
import hopstrap.toolchain.program.Notation;
import hopstrap.toolchain.program.Program;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program's symbols by name, each with its value and a link to the row that defines it. */
final class SymbolList {
  private static final Pattern FIRST_WORD = Pattern.compile("[\\s\\d]*([A-Za-z_.][\\w.]*)");

  private SymbolList() {}

  static Markup of(Program program, Notation notation) {
    Map<String, Integer> definitions = definitions(program);
    return Markup.of(
        """
        <section id="symbols"><h2>Symbols</h2>
        <input type="search" placeholder="Filter by name or value" aria-label="Filter the symbols">
        <div class="scroll"><ul>
        {}</ul></div></section>
        """,
        Markup.join(
            new TreeMap<>(program.symbols())
                .entrySet().stream().map(symbol -> item(symbol, definitions, notation))));
  }

  private static Markup item(
      Map.Entry<String, Integer> symbol, Map<String, Integer> definitions, Notation notation) {
    Integer row =
        definitions.getOrDefault(
            symbol.getKey(), definitions.get(Integer.toString(symbol.getValue())));
    return Markup.of(
        "<li><a{}>{}</a> {}</li>\n",
        row == null ? Markup.NONE : Markup.of(" href=\"#r{}\"", row),
        symbol.getKey(),
        notation.address(symbol.getValue()));
  }

  /**
   * The first row that begins with each word, however an assembler may spell that, and the first
   * row at each address, for the names that no row shows.
   */
  private static Map<String, Integer> definitions(Program program) {
    Map<String, Integer> rows = new HashMap<>();
    for (int index = 0; index < program.rows().size(); index++) {
      Program.Row row = program.rows().get(index);
      if (row.code().bytes().length > 0) {
        rows.putIfAbsent(Integer.toString(row.code().address()), index);
      }
      Matcher word = FIRST_WORD.matcher(row.line().text());
      if (word.lookingAt()) {
        String upper = word.group(1).toUpperCase(Locale.ROOT);
        rows.putIfAbsent(word.group(1), index);
        rows.putIfAbsent(upper, index);
        rows.putIfAbsent(Names.significant(upper), index);
      }
    }
    return rows;
  }
}
