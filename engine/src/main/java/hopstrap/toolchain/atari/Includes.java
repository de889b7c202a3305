package hopstrap.toolchain.atari;

import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.program.Target;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells which C02 files belong on one disk, so that the compiler need not ask for any of them. */
record Includes(Library library) {
  static final String HEADER = ".h02";

  private static final Pattern DIRECTIVE = Pattern.compile("\\s*#include\\s*([<\"])([^>\"]*)");
  private static final String MACHINE = Target.ATARI.toString();

  /** The files that a source names, and the assembly file of a header. */
  List<Source> of(Source source) {
    List<Source> found = new ArrayList<>();
    for (String line : source.texts()) {
      Matcher directive = DIRECTIVE.matcher(line);
      if (directive.lookingAt()) {
        boolean beside = directive.group(1).equals("\"");
        library.find(source, directive.group(2), beside, MACHINE).ifPresent(found::add);
      }
    }
    String name = FileNames.of(source.file());
    if (name.endsWith(HEADER)) {
      library.find(source, name.replace(HEADER, ".a02"), true, MACHINE).ifPresent(found::add);
    }
    return found;
  }

  /** A source, and after it each file that is read with it. */
  List<DiskFile> with(Source source) {
    Map<String, DiskFile> files = new LinkedHashMap<>();
    gather(source, files);
    return List.copyOf(files.values());
  }

  private void gather(Source source, Map<String, DiskFile> files) {
    if (files.putIfAbsent(FileNames.portable(source.file()), DiskFile.of(source)) == null) {
      of(source).forEach(included -> gather(included, files));
    }
  }
}
