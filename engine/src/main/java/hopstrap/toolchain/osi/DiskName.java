package hopstrap.toolchain.osi;

import java.util.Locale;
import org.apache.commons.lang3.StringUtils;

/** The name under which a tool on the OSI looks for an included file, as in finding.c02. */
public final class DiskName {
  private DiskName() {}

  /** The first three and last two letters or digits before the dot, and the first after it. */
  public static String of(String file) {
    String name = file.substring(file.lastIndexOf('/') + 1).toUpperCase(Locale.ROOT);
    String stem = StringUtils.substringBefore(name, ".").replaceAll("[^A-Z0-9]", "");
    return stem.replaceFirst("^(...).+(..)$", "$1$2")
        + StringUtils.left(StringUtils.substringAfter(name, "."), 1);
  }
}
