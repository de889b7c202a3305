package hopstrap.toolchain.language;

import hopstrap.toolchain.source.Line;
import hopstrap.toolchain.source.Origin;
import hopstrap.toolchain.source.Source;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads from the GRASSHOPPER compiler's output which fixed variables a program stores into. Only
 * that tells them from constants, and a variable that is only read does no harm anywhere.
 */
final class GrasshopperStores {
  private static final String OPERAND = "([$@%]?\\w+)((?:\\+\\d)?)";
  private static final Pattern EQUATE = Pattern.compile(" *(\\w+) += " + OPERAND);
  private static final Pattern STORE =
      Pattern.compile(" *(?:\\w+ +)?(?:ST[AXY]|INC|DEC) " + OPERAND + "(?:,[XY])?");
  private static final Pattern LITERAL =
      Pattern.compile("\\$[0-9A-F]{1,4}|@[0-7]{1,6}|%[01]{1,16}");
  private static final Map<Character, Integer> RADIXES = Map.of('$', 16, '@', 8, '%', 2);

  private final Map<String, FixedAddress> names = new HashMap<>();

  private GrasshopperStores() {}

  /** Each address once, with the line that declares its name. */
  static Collection<FixedAddress> of(Source object) {
    return new GrasshopperStores().read(object);
  }

  private Collection<FixedAddress> read(Source object) {
    Map<Integer, FixedAddress> stored = new LinkedHashMap<>();
    for (Line line : object.lines()) {
      Matcher equate = EQUATE.matcher(line.text());
      Matcher store = STORE.matcher(line.text());
      if (equate.matches()) {
        value(equate.group(2))
            .map(base -> at(base, equate.group(3), line.origin()))
            .ifPresent(fixed -> names.put(equate.group(1), fixed));
      } else if (store.matches()) {
        Optional.ofNullable(names.get(store.group(1)))
            .map(name -> at(name.address(), store.group(2), name.origin()))
            .ifPresent(fixed -> stored.putIfAbsent(fixed.address(), fixed));
      }
    }
    return stored.values();
  }

  private Optional<Integer> value(String operand) {
    return LITERAL.matcher(operand).matches()
        ? Optional.ofNullable(RADIXES.get(operand.charAt(0)))
            .map(radix -> Integer.parseInt(operand.substring(1), radix))
        : Optional.ofNullable(names.get(operand)).map(FixedAddress::address);
  }

  private static FixedAddress at(int base, String offset, Origin origin) {
    return new FixedAddress(base + (offset.isEmpty() ? 0 : Integer.parseInt(offset)), origin);
  }
}
