package hopstrap.toolchain.browser;

import hopstrap.toolchain.io.Carried;
import hopstrap.toolchain.io.FileNames;
import hopstrap.toolchain.testing.Checkout;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.teavm.classlib.ResourceSupplier;
import org.teavm.classlib.ResourceSupplierContext;

/** Tells TeaVM to pack the files that the engine carries. */
public final class CarriedResources implements ResourceSupplier {
  @Override
  public String[] supplyResources(ResourceSupplierContext context) {
    Path classes = Checkout.ROOT.resolve("engine/target/classes");
    try (Stream<Path> tree = Files.walk(classes.resolve(Carried.ROOT.substring(1)))) {
      return tree.filter(Files::isRegularFile)
          .map(file -> FileNames.portable(classes.relativize(file)))
          .toArray(String[]::new);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
