package hopstrap.stage0.c02;

/** What every part of the parser works with. */
abstract class Part {
  final Scanner scan;
  final Output out;
  final Symbols symbols;
  final Frames frames;

  Part(Scanner scan, Output out) {
    this.scan = scan;
    this.out = out;
    symbols = new Symbols(scan);
    frames = new Frames(scan, out);
  }

  Part(Part other) {
    scan = other.scan;
    out = other.out;
    symbols = other.symbols;
    frames = other.frames;
  }
}
