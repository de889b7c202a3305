package hopstrap.engine;

import hopstrap.toolchain.build.Format;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.language.Product;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.source.Diagnostic;
import hopstrap.toolchain.source.Rejection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What became of a source. If it has not {@link #succeeded}, only its diagnostics can be had, and
 * any other method throws them as a {@link Failure}.
 */
public final class Build {
  /** A quarter of an hour at 1 MHz, and a few seconds here. */
  private static final long USUAL_CYCLES = 1_000_000_000;

  private final Optional<Product> product;
  private final List<Diagnostic> diagnostics;

  Build(Optional<Product> product, List<Diagnostic> diagnostics) {
    this.product = product;
    this.diagnostics = List.copyOf(diagnostics);
  }

  public boolean succeeded() {
    return product.isPresent();
  }

  /** The warnings and errors, in the order in which they were found. */
  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }

  /** The assembly text, or for Micro-Pascal the intcode, or for a lesson its listing. */
  public String assembly() {
    return product().text();
  }

  /** Each line of that with its address and bytes. */
  public String listing() {
    return product().listing();
  }

  /** The bytes, the symbols, and the source line of each instruction. A lesson has none. */
  public Program program() {
    return product().program();
  }

  /** The program as a file or a disk, as {@code hop build} writes it. */
  public byte[] file(Format format) {
    return product().encode(format);
  }

  /** Puts the program into a new machine, which has not yet run. */
  public Running start() {
    return new Running(product().ready(OptionalInt.empty()));
  }

  /** Runs the program with these keys and no more, for at most a thousand million cycles. */
  public Running run(String keys) {
    return start().type(keys).endInput().resume(USUAL_CYCLES);
  }

  private Product product() {
    return product.orElseThrow(() -> new Rejection(diagnostics));
  }
}
