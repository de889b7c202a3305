package hopstrap.toolchain.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Files that exist only in memory. */
public final class FilesInMemory implements FileTree {
  private final Map<String, byte[]> files = new TreeMap<>();

  /** Begins with no file. */
  public FilesInMemory() {}

  /** Writes a text in UTF-8, and returns these files. */
  public FilesInMemory with(String name, String text) {
    write(Path.of(name), text.getBytes(UTF_8));
    return this;
  }

  @Override
  public synchronized boolean isFile(Path file) {
    return files.containsKey(FileNames.portable(file));
  }

  @Override
  public synchronized byte[] read(Path file, int megabytes) {
    byte[] bytes = files.get(FileNames.portable(file));
    if (bytes == null) {
      throw Failure.of(file, "cannot read it: no such file or folder");
    }
    if (bytes.length > megabytes << 20) {
      throw Failure.of(file, "it is larger than " + megabytes + " MB");
    }
    return bytes.clone();
  }

  @Override
  public synchronized List<Path> list(Path folder) {
    List<Path> inside = new ArrayList<>();
    for (String name : files.keySet()) {
      Path file = folder.resolve(name.substring(name.lastIndexOf('/') + 1));
      if (FileNames.portable(file).equals(name)) {
        inside.add(file);
      }
    }
    return inside;
  }

  @Override
  public boolean isFolder(Path path) {
    return !below(path).isEmpty();
  }

  @Override
  public List<Path> folders(Path folder) {
    return below(folder).stream()
        .filter(name -> name.contains("/"))
        .map(name -> name.substring(0, name.indexOf('/')))
        .distinct()
        .sorted()
        .map(folder::resolve)
        .toList();
  }

  /** The files at any depth, by their paths from a folder. */
  private synchronized List<String> below(Path folder) {
    String name = FileNames.portable(folder);
    String prefix = name.isEmpty() || name.endsWith("/") ? name : name + "/";
    return files.keySet().stream()
        .filter(file -> file.startsWith(prefix))
        .map(file -> file.substring(prefix.length()))
        .toList();
  }

  @Override
  public synchronized void write(Path file, byte[] bytes) {
    files.put(FileNames.portable(file), bytes.clone());
  }

  @Override
  public synchronized void delete(Path file) {
    files.remove(FileNames.portable(file));
  }
}
