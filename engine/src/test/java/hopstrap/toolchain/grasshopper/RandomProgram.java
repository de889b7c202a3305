package hopstrap.toolchain.grasshopper;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A valid program that uses any part of the grammar, as a list of tokens. */
final class RandomProgram {
  private static final String CHARACTERS = "AAAz09  ''!;,[]#$~^";

  private final Random random;
  private final List<String> tokens = new ArrayList<>();
  private int labels;

  RandomProgram(long seed) {
    random = new Random(seed);
    add("program", pick("", "DEMO"), "$4000", ";");
    declarations();
    add("begin", "L0", ",");
    list(0, false);
    add("end", pick("", ".", ";"));
  }

  /** Drops, repeats, swaps or replaces a token. The program is then most likely wrong. */
  void mutate() {
    int at = random.nextInt(tokens.size());
    String other = tokens.get(random.nextInt(tokens.size()));
    switch (random.nextInt(4)) {
      case 0 -> tokens.remove(at);
      case 1 -> tokens.add(at, other);
      case 2 -> tokens.set(at, other);
      default -> tokens.set(at, tokens.get(at).substring(1) + (char) (' ' + random.nextInt(96)));
    }
  }

  /** The tokens, with any of the things that may stand between two. */
  String text() {
    StringBuilder text = new StringBuilder();
    for (String token : tokens) {
      boolean quoted = token.matches("[a-z]+") && random.nextInt(4) == 0;
      text.append(quoted ? "'" + token.toUpperCase(Locale.ROOT) + "'" : token);
      text.append(pick(" ", " ", " ", " ", "\t", "     ", "\n", "\n120 ", " ! a\n7 remark ! "));
    }
    return text.toString();
  }

  private void declarations() {
    add("constant", "C1", "=", pick(number(), character()), ",", "C2", "=", word(), ";");
    add("constant", "C3", "=", pick("C1", "C2 hi", "C2 lo"), ";");
    add("byte", "B1", ",", "B2", "=", constant(), ",", "B3", "at", pick(word(), "C2"), ";");
    add("word", "W1", ",", "W2", pick("=", "at"), pick(word(), number(), "C2"), ";");
    add("zeropage", "at", "$40", ",", "Z1", ",", "Z2", ";");
    add("condition", "F1", pick("=", "/="), pick("$0", "$1", "@6", "%111"), ";");
    add("array", "R1", "(", number(), ")", ",", "R2", "at", word(), ",");
    add("R3", "(", pick("", "$FF"), ")", "=", "(", constant(), ",", string(), ")", ";");
    if (random.nextBoolean()) {
      add(pick("byte", "word"), pick("B1", "R2", "C1"), ";", insert());
    }
  }

  private void list(int depth, boolean inLoop) {
    for (int left = random.nextInt(depth == 0 ? 30 : 4); left > 0; left--) {
      statement(depth, inLoop);
      add(";");
      if (random.nextInt(6) == 0) {
        add("L" + ++labels, pick(",", ";"));
      }
    }
  }

  private void statement(int depth, boolean inLoop) {
    switch (random.nextInt(depth < 4 ? 11 : 8)) {
      case 0, 1 -> add(term(), "->", variable());
      case 2 -> pair(pick("+", "-", "and", "or", "exor", "eor")).add("->", variable());
      case 3 -> pair(":");
      case 4 -> add(pick("inc", "dec"), variable());
      case 5 -> add(pick("goto", "gosub"), pick("L" + random.nextInt(labels + 1), "C2", word()));
      case 6 -> add(inLoop ? "exitloop" : "return");
      case 7 -> add(insert());
      case 8 -> add("loop").body(depth, true).add("endloop");
      case 9 -> ifConstruct(depth, inLoop);
      default -> caseConstruct(depth, inLoop);
    }
  }

  private void ifConstruct(int depth, boolean inLoop) {
    String key = "if";
    do {
      add(key);
      if (random.nextInt(4) == 0) {
        add("F1");
      } else {
        pair(pick("=", "/=", "<", "<=", ">", ">="));
      }
      add("then").body(depth, inLoop);
      key = "orif";
    } while (random.nextBoolean());
    if (random.nextBoolean()) {
      add("else").body(depth, inLoop);
    }
    add("endif");
  }

  private void caseConstruct(int depth, boolean inLoop) {
    add("case", variable());
    do {
      add("of", memoryOrConstant());
      while (random.nextInt(3) == 0) {
        add(",", memoryOrConstant());
      }
      add(":").body(depth, inLoop);
    } while (random.nextBoolean());
    if (random.nextBoolean()) {
      add("other").body(depth, inLoop);
    }
    add("endcase");
  }

  private RandomProgram body(int depth, boolean inLoop) {
    list(depth + 1, inLoop);
    return this;
  }

  /** Two terms, of which at most one is a register. */
  private RandomProgram pair(String operator) {
    return random.nextBoolean()
        ? add(term(), operator, memoryOrConstant())
        : add(memoryOrConstant(), operator, term());
  }

  private String term() {
    return pick(variable(), memoryOrConstant());
  }

  private String variable() {
    return pick(memory(), pick("A", "X", "Y"));
  }

  private String memoryOrConstant() {
    return pick(memory(), constant());
  }

  private String memory() {
    String index = pick(",X", " , Y");
    return pick(
        pick("B1", "B2", "B3"),
        pick("W1", "W2", "Z1") + pick(" lo", " hi"),
        pick("R1", "R2", "R3", "Z2", "ind Z1") + index,
        "loc " + pick("C1", "C2", number(), word()));
  }

  private String constant() {
    return pick(number(), character(), "C1", "C3", "C2 lo", word() + " hi");
  }

  private String number() {
    return literal(random.nextInt(0x100));
  }

  private String word() {
    return literal(0x100 + random.nextInt(0xFE00));
  }

  private String literal(int value) {
    return pick(
        "$" + Integer.toHexString(value).toUpperCase(Locale.ROOT),
        "@" + Integer.toOctalString(value),
        "%" + Integer.toBinaryString(value));
  }

  private String character() {
    return "\"" + letter() + "\"";
  }

  private String string() {
    StringBuilder text = new StringBuilder("\"");
    for (int runs = 1 + random.nextInt(4); runs > 0; runs--) {
      text.append(String.valueOf(letter()).repeat(1 + random.nextInt(60)));
    }
    return text + "\"";
  }

  private char letter() {
    return CHARACTERS.charAt(random.nextInt(CHARACTERS.length()));
  }

  private String insert() {
    return "[" + pick("NOP", "\n  LSR A\n\n30 ASL A ", ";" + "-".repeat(random.nextInt(300))) + "]";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private RandomProgram add(String... more) {
    List.of(more).stream().filter(token -> !token.isEmpty()).forEach(tokens::add);
    return this;
  }
}
