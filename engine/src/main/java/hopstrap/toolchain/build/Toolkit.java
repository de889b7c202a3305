package hopstrap.toolchain.build;

import hopstrap.toolchain.io.FileProvider;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.List;

/**
 * All of ours that a command works with.
 *
 * @param system has the ROM, the DOS and the loaders that programs run with
 */
public record Toolkit(Tools tools, Stage system, Library library) {
  /** The approved fixed point and its library, behind some folders of the user's files. */
  public static Toolkit approved(FileProvider files, List<Path> folders) {
    Stage stage = Stage.carried();
    return new Toolkit(new Hosted(stage), stage, Library.carried(files, folders));
  }

  public Toolkit translatingWith(Tools others) {
    return new Toolkit(others, system, library);
  }
}
