package hopstrap.toolchain.cli;

import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads an address on the command line: {@code 4000}, {@code $4000} or {@code 0x4000}. */
final class HexAddress implements ITypeConverter<Integer> {
  @Override
  public Integer convert(String text) {
    String digits = text.replaceFirst("^(\\$|0[xX])", "");
    if (!digits.matches("\\p{XDigit}{1,4}")) {
      throw new TypeConversionException("'" + text + "' is no address from 0 to FFFF");
    }
    return Integer.parseInt(digits, 16);
  }

  /** The value of an option that may not have been given. */
  static OptionalInt optional(@Nullable Integer address) {
    return address == null ? OptionalInt.empty() : OptionalInt.of(address);
  }
}
