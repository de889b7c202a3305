package hopstrap.toolchain.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import hopstrap.toolchain.source.Language;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Puts damaged sources and images to the {@link Checks}. The damage is the same in every run. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("hopstrap.rounds", 50);

  /** Java's readers are so much quicker than the 6502's that they get more. */
  private static final int JAVA_ROUNDS_PER_ROUND = 8;

  private static final Pattern TOKEN = Pattern.compile("(?s)\\w+\\s*|.\\s*");
  private static final List<String> ODDITIES =
      List.of("0", "255", "256", "65536", "$", "'", "\"", "(", ")", "[", "{", "!", ";", "\n", "é");

  @ParameterizedTest
  @EnumSource(Language.class)
  void noSourceCrashesAToolOrPartsItFromTheSeed(Language language) {
    List<byte[]> originals = Originals.sources(language);
    Random random = new Random(language.ordinal());
    for (int round = 0; round < ROUNDS * JAVA_ROUNDS_PER_ROUND; round++) {
      String text = mutant(new String(pick(originals, random), UTF_8), random);
      Source source = Checks.source(language, text.getBytes(UTF_8));
      Checks.java(source);
      if (round % JAVA_ROUNDS_PER_ROUND == 0) {
        Checks.selfHosted(source);
      }
    }
  }

  @Test
  void noImageCrashesAReader() {
    Random random = new Random(65);
    for (byte[] original : Originals.images()) {
      DamagedImage image = new DamagedImage(original);
      for (int round = 0; round < ROUNDS; round++) {
        byte[] edits = new byte[4 << random.nextInt(7)];
        random.nextBytes(edits);
        byte[] bytes = image.after(edits);
        Checks.image(
            round % 5 == 0 ? Arrays.copyOf(bytes, random.nextInt(original.length)) : bytes);
      }
    }
  }

  private static String mutant(String text, Random random) {
    List<String> tokens =
        new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
    for (int edits = 1 + random.nextInt(2); edits > 0 && tokens.size() > 1; edits--) {
      int at = random.nextInt(tokens.size() - 1);
      switch (random.nextInt(8)) {
        case 0 -> tokens.remove(at);
        case 1 -> tokens.add(at, pick(tokens, random));
        case 2 -> tokens.add(at, pick(ODDITIES, random));
        case 3 -> tokens.set(at, pick(ODDITIES, random));
        case 4 -> Collections.swap(tokens, at, at + 1);
        case 5 -> tokens.set(at, tokens.get(at).repeat(2 << random.nextInt(8)));
        case 6 -> tokens.subList(at, Math.min(tokens.size(), at + random.nextInt(60))).clear();
        default -> tokens.set(at, pick(tokens, random));
      }
    }
    return String.join("", tokens);
  }

  private static <T> T pick(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
