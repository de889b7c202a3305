package hopstrap.toolchain.stage;

import hopstrap.toolchain.io.Failure;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Stands before a shelf that may build its files, and lets one thread at a time ask that. */
final class SharedShelf implements Stage.Shelf {
  private final Stage.Shelf shelf;
  private final Map<String, Supplier<byte[]>> answers = new HashMap<>();

  SharedShelf(Stage.Shelf shelf) {
    this.shelf = shelf;
  }

  @Override
  public boolean has(String path) {
    synchronized (shelf) {
      return shelf.has(path);
    }
  }

  @Override
  public boolean isAtHand(String path) {
    synchronized (shelf) {
      return shelf.isAtHand(path);
    }
  }

  @Override
  public byte[] read(String path) {
    synchronized (shelf) {
      return answers.computeIfAbsent(path, this::ask).get();
    }
  }

  private Supplier<byte[]> ask(String path) {
    try {
      byte[] bytes = shelf.read(path);
      return bytes::clone;
    } catch (Failure failure) {
      return () -> {
        throw new Stage.Unavailable(failure);
      };
    }
  }
}
