package hopstrap.stage0.c02;

import hopstrap.stage0.c02.Problem.Place;
import java.util.Locale;

/** The directives. An included file's output stands between a begin mark and an end mark. */
final class Directives extends Part {
  private static final int MAX_OPEN_FILES = 8;
  private static final int MAX_FILE_NAME = 63;

  private final Declarations declarations;
  private final Includes includes;
  private final Runnable file;
  private int open = 1;
  private int opened;

  Directives(Declarations declarations, Includes includes, Runnable file) {
    super(declarations);
    this.declarations = declarations;
    this.includes = includes;
    this.file = file;
  }

  /** directive = "#" ( include | define | pragma ) */
  void directive() {
    scan.advance();
    switch (scan.word) {
      case "INCLUDE" -> include();
      case "DEFINE" -> declarations.define();
      case "PRAGMA" -> pragma();
      default -> throw scan.error(Problem.DIRECTIVE);
    }
  }

  /** pragma = "pragma" ( "origin" number | zeropage ) */
  private void pragma() {
    scan.advance();
    switch (scan.word) {
      case "ORIGIN" -> {
        scan.advance();
        out.emit("ORG", Output.hex(declarations.address()));
      }
      case "ZEROPAGE" -> declarations.zeroPage();
      case "ASCII", "PADDING", "RAMBASE", "VARTABLE", "WRITEBASE" ->
          throw scan.error(Problem.LATER_WORD);
      default -> throw scan.error(Problem.PRAGMA);
    }
  }

  /** include = "include" ( "<" file-name ">" | '"' file-name '"' ) end-of-line */
  private void include() {
    scan.skipBlanks();
    scan.mark(Place.TOKEN);
    boolean library = scan.source.ch == '<';
    String name = fileName(library ? '>' : '"');
    scan.require(name.matches("(?i).*\\.([hca]02|asm)"), Problem.FILE_TYPE);
    scan.endLine();
    symbols.addFile(name);
    frames.open(Frames.Kind.FILE);
    int type = name.length() - 3;
    char letter = name.toUpperCase(Locale.ROOT).charAt(type);
    if (letter == 'A') {
      within(name, library, this::copy);
    } else {
      boolean outerIsHeader = symbols.inHeader;
      symbols.inHeader = letter == 'H';
      String assembly = name.substring(0, type) + (name.charAt(type) == 'H' ? "A02" : "a02");
      within(
          name,
          library,
          () -> {
            file.run();
            if (letter == 'H') {
              within(assembly, library, this::copy);
            }
          });
      symbols.inHeader = outerIsHeader;
    }
    frames.close();
    scan.source.column = 0;
    scan.advance();
  }

  private String fileName(char close) {
    Source source = scan.source;
    scan.require(source.ch == '<' || source.ch == '"', Problem.FILE_NAME);
    StringBuilder name = new StringBuilder();
    for (source.nextChar(); !source.skip(close); source.nextChar()) {
      scan.require(
          source.ch >= ' ' && source.ch <= '~' && name.length() < MAX_FILE_NAME, Problem.FILE_NAME);
      name.append(source.ch);
    }
    return name.toString();
  }

  /** Opens a file, has it read, and goes back to the one before. */
  private void within(String name, boolean library, Runnable read) {
    Source outer = scan.source;
    scan.require(open < MAX_OPEN_FILES, Problem.MANY_FILES);
    SourceFile found =
        includes
            .find(outer.file, name, library)
            .orElseThrow(() -> scan.error(Problem.NO_FILE, name));
    out.line(";#begin " + (library ? "<" + name + ">" : '"' + name + '"'));
    open++;
    scan.source = new Source(found, ++opened & 0xFF, out);
    read.run();
    scan.source = outer;
    open--;
    out.line(";#end");
  }

  /** Copies a file of assembly language. */
  private void copy() {
    SourceFile assembly = scan.source.file;
    for (int i = 0; i < assembly.lines().size(); i++) {
      out.from(assembly, i + 1);
      out.line(assembly.lines().get(i));
    }
    out.reachable = true;
  }
}
