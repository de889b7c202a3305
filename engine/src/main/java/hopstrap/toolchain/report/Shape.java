package hopstrap.toolchain.report;

import hopstrap.toolchain.page.Markup;
import java.util.Optional;

/**
 * A program in a T-diagram, on a grid of cells. A translator is a T: what it reads on its left arm,
 * what it writes on its right, and what it is written in on its foot. Any other program is a box of
 * the same height, and as wide as a foot.
 *
 * @param name what stands above the foot
 */
record Shape(Kind kind, String name, Optional<Arms> arms, String foot) {
  static final int CELL_WIDTH = 98;
  static final int CELL_HEIGHT = 28;

  /** What a translator reads and writes. */
  record Arms(String from, String to) {}

  /** What a program is made of. The colours suit dark letters on any background. */
  enum Kind {
    SOURCE("#fbe3b3"),
    SEED("#d9dce1"),
    BINARY("#bcd9f7");

    private final String colour;

    Kind(String colour) {
      this.colour = colour;
    }
  }

  /** Draws it with its foot in a column, and its top in a row. */
  Markup draw(int column, int row) {
    int w = CELL_WIDTH;
    int h = CELL_HEIGHT;
    Markup outline =
        arms.isPresent()
            ? Markup.of("M{} 0h{}v{}h{}v{}h{}v{}h{}z", -w, 3 * w, h, -w, h, -w, -h, -w)
            : Markup.of("M0 0h{}v{}h{}z", w, 2 * h, -w);
    return Markup.of(
        """
        <g transform="translate({} {})"><path d="{}" fill="{}" stroke="#555"/>{}{}{}</g>
        """,
        column * w,
        row * h,
        outline,
        kind.colour,
        label(0, 0, name, "bold"),
        label(0, 1, foot, "normal"),
        arms.map(Shape::labels).orElse(Markup.NONE));
  }

  private static Markup labels(Arms arms) {
    return Markup.of(
        "{}{}", label(-1, 0, arms.from(), "normal"), label(1, 0, "→ " + arms.to(), "normal"));
  }

  private static Markup label(int column, int row, String text, String weight) {
    return Markup.of(
        "<text x=\"{}\" y=\"{}\" font-weight=\"{}\">{}</text>",
        column * CELL_WIDTH + CELL_WIDTH / 2,
        row * CELL_HEIGHT + CELL_HEIGHT * 2 / 3,
        weight,
        text);
  }
}
