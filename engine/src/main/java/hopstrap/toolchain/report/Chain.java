package hopstrap.toolchain.report;

import hopstrap.toolchain.bootstrap.Built;
import hopstrap.toolchain.page.Markup;
import hopstrap.toolchain.report.Shape.Arms;
import hopstrap.toolchain.report.Shape.Kind;
import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.stage.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * How a program is built, as a T-diagram. A source's foot meets the left arm of its translator, and
 * the result's foot the right arm. A compiler in its own language climbs one such step for each
 * rung and each stage, since each result translates the next source. For any other program the last
 * step is drawn.
 */
final class Chain {
  /** The columns from the foot of a translator to those of its source and its result. */
  private static final int STRIDE = 2;

  private final Catalog.Entry program;
  private final Language language;
  private final Built.History history;
  private final int lastStage;

  /** The chain of a program whose source is in a language. */
  Chain(Catalog.Entry program, Language language, Built.History history, int lastStage) {
    this.history = history;
    this.lastStage = lastStage;
    this.program = program;
    this.language = language;
  }

  /** A picture that can stand in a page or in a file of its own. */
  Markup svg() {
    Optional<Arms> arms = Language.translatedBy(program.name()).map(Chain::arms);
    boolean climbs = arms.equals(Optional.of(arms(language)));
    List<String> rungs = climbs ? history.rungs() : List.of();
    int steps = climbs ? rungs.size() + lastStage : 1;
    int margin = arms.isPresent() ? 1 : 0;
    List<Markup> shapes = new ArrayList<>();
    int column = margin + STRIDE;
    shapes.add(firstTranslator(climbs).draw(column, steps));
    for (int step = 1; step <= steps; step++) {
      boolean isRung = step <= rungs.size();
      String written = isRung ? rungs.get(step - 1) : program.name();
      String name = arms.isPresent() && !isRung ? "stage " + (lastStage - steps + step) : written;
      Shape source = new Shape(Kind.SOURCE, written, arms, language.title());
      shapes.add(source.draw(column - STRIDE, steps - step));
      column += STRIDE;
      shapes.add(new Shape(Kind.BINARY, name, arms, code(language)).draw(column, steps - step));
    }
    int width = (column + 1 + margin) * Shape.CELL_WIDTH + 2;
    int height = (steps + 2) * Shape.CELL_HEIGHT + 2;
    return Markup.of(
        """
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="-1 -1 {} {}" width="{}" role="img"
          font-family="sans-serif" font-size="11.5" text-anchor="middle" fill="#1c1e21">
        <title>How {} is built from its source in {}</title>
        {}</svg>
        """,
        width,
        height,
        width,
        program.path(),
        language.title(),
        Markup.join(shapes));
  }

  private Shape firstTranslator(boolean climbs) {
    Optional<Arms> arms = Optional.of(arms(language));
    if (!climbs) {
      return new Shape(Kind.BINARY, "stage " + (lastStage - 1), arms, code(language));
    }
    return history.fromSeed()
        ? new Shape(Kind.SEED, "the seed", arms, "Java")
        : new Shape(Kind.BINARY, "given", arms, code(language));
  }

  private static Arms arms(Language language) {
    return new Arms(language.title(), code(language));
  }

  /** What the programs of a language become. */
  private static String code(Language language) {
    return language.code().shortTitle();
  }
}
