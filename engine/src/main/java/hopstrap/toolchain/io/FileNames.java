package hopstrap.toolchain.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The parts of a path, which is taken as a name and never looked up. */
public final class FileNames {
  private FileNames() {}

  /** The name without its folders. */
  public static String of(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** The ending in lower case, with its dot, or nothing if there is none. */
  public static String ending(Path file) {
    String name = of(file).toLowerCase(Locale.ROOT);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot);
  }

  /** The shortest form of a path, with slashes on every system. TeaVM's own normalize is faulty. */
  public static String portable(Path file) {
    String whole = file.toString().replace('\\', '/');
    List<String> names = new ArrayList<>();
    for (String name : whole.split("/", -1)) {
      if (name.equals("..") && !names.isEmpty() && !names.get(names.size() - 1).equals("..")) {
        names.remove(names.size() - 1);
      } else if (!name.isEmpty() && !name.equals(".")) {
        names.add(name);
      }
    }
    return (whole.startsWith("/") ? "/" : "") + String.join("/", names);
  }

  /** The same as a path. */
  public static Path shortest(Path file) {
    return Path.of(portable(file));
  }
}
