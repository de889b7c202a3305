package hopstrap.toolchain.inspect;

import hopstrap.cpu.Bus;
import hopstrap.cpu.Opcode;
import hopstrap.toolchain.io.Hex;
import hopstrap.toolchain.io.Text;
import hopstrap.toolchain.program.Program;
import hopstrap.toolchain.program.Program.Row;
import hopstrap.toolchain.source.Origin;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * What the addresses of a machine are called, and which lines their bytes came from. It is all told
 * from the rows and symbols of assembled programs, and so is the same for every language.
 */
public final class Names {
  private static final Pattern WORD = Pattern.compile("(?<![\\w$.])[A-Za-z_]\\w*");

  /** The labels that the compilers make up: a letter or two, and a number. */
  private static final Pattern GENERATED = Pattern.compile("(X[A-Z]|\\w_)\\d\\p{XDigit}{3}");

  /** How a compiler says that a variable is a number of two bytes, and how a directive does. */
  private static final String INT_MARK = ";#int ";

  private static final Pattern WORD_DIRECTIVE = Pattern.compile("(?i)[\\s.](WORD|DW|D[CS]\\.W)\\s");

  /** The letters of a name that count, in most of the languages. */
  private static final int SIGNIFICANT = 6;

  private static final int LARGEST_ARRAY = 256;

  /** A row, and the program that it is in. */
  private record Owned(Row row, Program program) {}

  private final Program own;
  private final @Nullable Owned[] rows = new Owned[Bus.SIZE];
  private final Map<String, Integer> values = new HashMap<>();

  /** The names that have that mark. */
  private final Set<String> ints = new HashSet<>();

  /** The labels that a person wrote. */
  private final NavigableMap<Integer, String> labels = new TreeMap<>();

  /** Where a variable cannot go on: at any label, at an instruction, and where the bytes end. */
  private final NavigableSet<Integer> bounds = new TreeSet<>();

  /** A name for each value that has one, be it a constant or made up. */
  private final Map<Integer, String> anyNames = new HashMap<>();

  /**
   * The names of the user's program, and of others that share the machine with it. Where they
   * disagree, the user's win.
   */
  public Names(Program own, List<Program> others) {
    this.own = own;
    others.forEach(this::add);
    add(own);
  }

  private void add(Program program) {
    values.putAll(program.symbols());
    new TreeMap<>(program.symbols()).forEach((name, value) -> anyNames.put(value, name));
    Map<Integer, String> written = new HashMap<>();
    boolean underData = false;
    for (Row row : program.rows()) {
      int address = row.code().address();
      Arrays.fill(rows, address, row.code().end(), new Owned(row, program));
      if (row.line().text().startsWith(INT_MARK)) {
        ints.add(row.line().text().substring(INT_MARK.length()).strip());
      }
      Optional<String> label = labelOf(row, program);
      label.filter(Names::isWritten).ifPresent(name -> written.putIfAbsent(address, name));
      boolean code = isInstruction(row);
      if (code && underData && !written.containsKey(address) && anyNames.containsKey(address)) {
        // Code that follows the variables is better called by a made-up name than by theirs.
        written.put(address, anyNames.get(address));
      }
      if (written.containsKey(address)) {
        underData = !code;
      }
      if (code || label.isPresent()) {
        bounds.add(address);
      }
    }
    program.segments().forEach(segment -> bounds.add(segment.end()));
    labels.putAll(written);
  }

  /** The name that a row gives to its own address. */
  private static Optional<String> labelOf(Row row, Program program) {
    int address = row.code().address();
    return symbolsIn(row, program)
        .findFirst()
        .filter(name -> begins(row, name))
        .filter(name -> program.symbols().getOrDefault(name, -1) == address && address > 0);
  }

  private static boolean isWritten(String name) {
    return !GENERATED.matcher(name).matches();
  }

  /** Whether a row is code and not data: it spells the mnemonic of its first byte. */
  public static boolean isInstruction(Row row) {
    byte[] bytes = row.code().bytes();
    if (bytes.length == 0) {
      return false;
    }
    // A branch out of range has become the opposite one, over a JMP.
    Opcode opcode = Opcode.of((bytes[0] & 0xFF) ^ (bytes.length == 5 ? 0x20 : 0));
    String beforeAnyText = row.line().text().split("[;'\"]", 2)[0];
    return Stream.of(beforeAnyText.split("[^A-Za-z_]+"))
        .anyMatch(opcode.mnemonic().name()::equalsIgnoreCase);
  }

  /** The names that a person wrote. */
  public List<String> written() {
    return values.keySet().stream().filter(Names::isWritten).toList();
  }

  /** Whether the user's program has this name. */
  public boolean isOwn(String name) {
    return spellings(name).anyMatch(own.symbols()::containsKey);
  }

  /** The value of a name, which may be written as in the source: in lower case, or at length. */
  public Optional<Integer> value(String name) {
    return Stream.of(own.symbols(), values)
        .flatMap(table -> spellings(name).filter(table::containsKey).map(table::get))
        .findFirst();
  }

  private static Stream<String> spellings(String name) {
    return name.matches("\\w+")
        ? Stream.of(name, name.toUpperCase(Locale.ROOT), significant(name))
        : Stream.of(name);
  }

  /** The bytes of the variable with a label at this address, which reach to whatever is next. */
  public int extent(int address) {
    Integer end = bounds.higher(address);
    if (end == null || !labels.containsKey(address)) {
      return 1;
    }
    // Space that is only reserved has no bytes, and nor has all that lies beyond a program's end.
    return rows[address] != null || end - address <= LARGEST_ARRAY ? end - address : 1;
  }

  /** Whether a name is that of a number of two bytes: an int, or the label of one word of data. */
  public boolean isWord(String name) {
    return spellings(name).anyMatch(ints::contains)
        || value(name)
            .filter(
                address ->
                    extent(address) == 2
                        && spellings(name).anyMatch(label(address).orElse("")::equals))
            .map(address -> rows[address])
            .map(owned -> StringUtils.substringBefore(owned.row().line().text(), ';'))
            .filter(text -> WORD_DIRECTIVE.matcher(text).find())
            .isPresent();
  }

  /** The line of the user's program, or of a file that it includes, that this byte came from. */
  @SuppressWarnings("ReferenceEquality")
  public Optional<Origin> origin(int address) {
    return Optional.ofNullable(rows[address])
        .filter(owned -> owned.program() == own)
        .map(owned -> owned.row().line().origin());
  }

  /** The label that a person gave to exactly this address. */
  public Optional<String> label(int address) {
    return Optional.ofNullable(labels.get(address));
  }

  /** What to call a routine that begins here. */
  public String routine(int address) {
    return label(address)
        .or(() -> Optional.ofNullable(anyNames.get(address)).filter(name -> address > 0xFF))
        .orElseGet(() -> place(address));
  }

  /** What to call a byte of data. The user's program may have named it with a constant. */
  public String variable(int address) {
    return label(address)
        .or(
            () ->
                own.symbols().entrySet().stream()
                    .filter(s -> s.getValue() == address)
                    .map(Map.Entry::getKey)
                    .min(Comparator.naturalOrder()))
        .orElseGet(() -> place(address));
  }

  /** The label at or before an address, within the same program. */
  public Optional<Map.Entry<Integer, String>> labelBefore(int address) {
    return Optional.ofNullable(rows[address])
        .flatMap(
            owned ->
                Optional.ofNullable(labels.floorEntry(address))
                    .filter(label -> owned.program().symbols().containsKey(label.getValue())));
  }

  /** An address as {@code NAME}, {@code NAME+3} or, failing those, {@code $1234}. */
  public String place(int address) {
    return label(address)
        .or(() -> labelBefore(address).map(at -> offset(at.getValue(), address - at.getKey())))
        .orElseGet(() -> "$" + Hex.ofWord(address));
  }

  /** An instruction, with its target named as its line of assembly language names it. */
  public String text(Instruction instruction) {
    if (instruction.target().isEmpty()) {
      return instruction.text();
    }
    int target = instruction.target().getAsInt() & 0xFFFF;
    return Optional.ofNullable(rows[instruction.address()])
        .flatMap(owned -> nameIn(owned, target))
        .or(() -> label(target))
        .map(instruction::text)
        .orElseGet(instruction::text);
  }

  /** The symbol of a row that is the target, or else the byte before it, as in {@code PTR+1}. */
  private static Optional<String> nameIn(Owned owned, int target) {
    Map<String, Integer> symbols = owned.program().symbols();
    return symbolsIn(owned.row(), owned.program())
        .map(name -> Map.entry(name, target - symbols.getOrDefault(name, 0)))
        .filter(near -> near.getValue() == 0 || near.getValue() == 1)
        .min(Comparator.comparing(Map.Entry::getValue))
        .map(near -> offset(near.getKey(), near.getValue()));
  }

  private static Stream<String> symbolsIn(Row row, Program program) {
    return Text.matches(WORD, StringUtils.substringBefore(row.line().text(), ';'))
        .map(MatchResult::group)
        .map(word -> program.symbols().containsKey(word) ? word : significant(word))
        .filter(program.symbols()::containsKey);
  }

  /** Whether a name is the first word of a row, after any line number. */
  private static boolean begins(Row row, String name) {
    String text = StringUtils.stripStart(row.line().text(), "0123456789 \t");
    return text.regionMatches(true, 0, name, 0, name.length());
  }

  /** A name as most of the languages keep it: its first letters, in capitals. */
  public static String significant(String word) {
    return StringUtils.left(word, SIGNIFICANT).toUpperCase(Locale.ROOT);
  }

  private static String offset(String name, int distance) {
    return distance == 0 ? name : name + "+" + distance;
  }
}
