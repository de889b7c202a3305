package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.build.Hosted;
import hopstrap.toolchain.build.Seed;
import hopstrap.toolchain.build.Toolkit;
import hopstrap.toolchain.io.Failure;
import hopstrap.toolchain.io.Workers;
import hopstrap.toolchain.io.Workspace;
import hopstrap.toolchain.source.Library;
import hopstrap.toolchain.source.Rejection;
import hopstrap.toolchain.stage.Catalog.Entry;
import hopstrap.toolchain.stage.Stage;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The programs of a checkout as their sources now stand, for trying a change without a bootstrap.
 * Each is looked at only when it is needed. If its sources are those that were approved, so is its
 * binary. Otherwise the approved tools build it, into a folder that is named by its content's hash.
 */
public final class EditedTools implements Stage.Shelf {
  private static final String FOLDER = "edited";

  private final Tree tree;
  private final Ladder ladder;
  private final Consumer<Entry> rebuilding;
  private final Map<String, Inputs> approvedInputs;

  /** The folder that has each program's files, by its path, as far as that has been found. */
  private final Map<String, StageFolder> folders = new HashMap<>();

  private EditedTools(Tree tree, Workers workers, Consumer<Entry> rebuilding) {
    this.tree = tree;
    this.ladder = new Ladder(tree, new Seed(), workers);
    this.rebuilding = rebuilding;
    this.approvedInputs = tree.approved().inputs();
  }

  /**
   * The edited tools, system and library of the checkout at {@code root}.
   *
   * @param folders the user's, to be searched before the library
   * @param rebuilding is told of each program before it is built
   */
  public static Toolkit toolkit(
      Workspace files, Path root, List<Path> folders, Workers workers, Consumer<Entry> rebuilding) {
    Tree tree = new Tree(files, root);
    Stage stage = new Stage(tree.catalog(), new EditedTools(tree, workers, rebuilding));
    return new Toolkit(new Hosted(stage), stage, Library.ofCheckout(files, folders, root));
  }

  @Override
  public boolean has(String path) {
    return row(path).isPresent();
  }

  @Override
  public boolean isAtHand(String path) {
    return row(path)
        .flatMap(this::find)
        .filter(folder -> folder.find(path).isPresent())
        .isPresent();
  }

  @Override
  public byte[] read(String path) {
    Entry row = row(path).orElseThrow();
    return find(row).orElseGet(() -> build(row)).read(path);
  }

  private Optional<Entry> row(String path) {
    return tree.catalog().entries().stream()
        .filter(row -> path.startsWith(row.path() + "."))
        .findFirst();
  }

  /** A build from the present sources. Only an earlier build can tell which files those are. */
  private Optional<StageFolder> find(Entry row) {
    if (!folders.containsKey(row.path())) {
      Optional.ofNullable(approvedInputs.get(row.path()))
          .flatMap(earlier -> findWithFilesOf(earlier, row))
          .or(() -> latest(row).flatMap(earlier -> findWithFilesOf(earlier, row)))
          .ifPresent(folder -> folders.put(row.path(), folder));
    }
    return Optional.ofNullable(folders.get(row.path()));
  }

  private Optional<StageFolder> findWithFilesOf(Inputs earlier, Entry row) {
    Inputs now = Inputs.of(tree, row, earlier.names());
    Inputs approved = approvedInputs.get(row.path());
    return approved != null && approved.digest().equals(now.digest())
        ? Optional.of(tree.approved())
        : Optional.of(kept(now)).filter(folder -> folder.areIntact(List.of(row.binary())));
  }

  private StageFolder build(Entry row) {
    rebuilding.accept(row);
    Output output = buildWithWhatKnowsEnough(row);
    StageFolder folder = kept(output.inputs());
    folder.write(List.of(output));
    tree.files().write(latestFile(row), Inputs.write(Map.of(row.path(), output.inputs())));
    folders.put(row.path(), folder);
    return folder;
  }

  /** A parent other than the seed may know what has not been approved yet. */
  private Output buildWithWhatKnowsEnough(Entry row) {
    try {
      return Output.of(tree, row, tree.approvedTools());
    } catch (Failure failure) {
      if (row.parents().isEmpty() && failure instanceof Rejection) {
        throw failure;
      }
      return ladder.climb(List.of(row)).get(0);
    }
  }

  /** The folder for a build from these inputs by the approved tools. */
  private StageFolder kept(Inputs inputs) {
    Sha256 key = new Sha256().add(inputs.digest());
    tree.approved().find(StageFolder.SUMS).ifPresent(key::add);
    return tree.output("the edited tools", FOLDER + "/" + StageFolder.shorten(key.finish()));
  }

  /** The inputs of the last build here, which may have had a part that the approved one had not. */
  private Optional<Inputs> latest(Entry row) {
    return tree.files().find(latestFile(row)).map(text -> Inputs.read(text).get(row.path()));
  }

  private Path latestFile(Entry row) {
    return tree.root().resolve(Bootstrap.BUILD).resolve(FOLDER).resolve(row.path() + ".latest");
  }
}
