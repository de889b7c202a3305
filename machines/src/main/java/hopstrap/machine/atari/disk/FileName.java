package hopstrap.machine.atari.disk;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name as DOS 2 keeps it: eight characters and three more, each part padded with spaces. A {@code
 * ?} stands for any character.
 */
public record FileName(String padded) {
  /** The characters of both parts together. */
  static final int LENGTH = 11;

  private static final int STEM = 8;
  private static final Pattern LEGAL = Pattern.compile("[A-Z0-9]{1,8}(\\.[A-Z0-9]{1,3})?");
  private static final Pattern TYPED = Pattern.compile("([A-Z0-9?*]+)(?:\\.([A-Z0-9?*]*))?");

  /** Whether a program can ask for a file by just this name. */
  public static boolean isLegal(String name) {
    return LEGAL.matcher(name).matches();
  }

  /**
   * The name at the start of a text. It ends at the first character that cannot be in one, a part
   * that is too long is cut, and a {@code *} fills the rest of its part with {@code ?}.
   */
  public static FileName parse(String text) {
    Matcher name = TYPED.matcher(text.toUpperCase(Locale.ROOT));
    if (!name.lookingAt()) {
      throw new IoError(Status.BAD_NAME);
    }
    return of(name.group(1), name.group(2) == null ? "" : name.group(2));
  }

  /** The name of an {@link FileStore.Entry}. */
  public static FileName of(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? of(name, "") : of(name.substring(0, dot), name.substring(dot + 1));
  }

  public boolean isWild() {
    return padded.contains("?");
  }

  public boolean matches(String name) {
    return fill(name).equals(of(name));
  }

  /** This name, with each {@code ?} replaced by what another has in its place. */
  public FileName fill(String name) {
    char[] filled = of(name).padded.toCharArray();
    for (int i = 0; i < LENGTH; i++) {
      if (padded.charAt(i) != '?') {
        filled[i] = padded.charAt(i);
      }
    }
    return new FileName(new String(filled));
  }

  @Override
  public String toString() {
    String ending = padded.substring(STEM).stripTrailing();
    return padded.substring(0, STEM).stripTrailing() + (ending.isEmpty() ? "" : "." + ending);
  }

  private static FileName of(String stem, String ending) {
    return new FileName(pad(stem, STEM) + pad(ending, LENGTH - STEM));
  }

  private static String pad(String part, int width) {
    return (part.replace("*", "?".repeat(width)) + " ".repeat(width)).substring(0, width);
  }
}
