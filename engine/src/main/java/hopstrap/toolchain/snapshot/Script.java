package hopstrap.toolchain.snapshot;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import hopstrap.machine.Console;
import hopstrap.toolchain.io.Dialogue;
import hopstrap.toolchain.run.Onlooker;
import java.util.function.Consumer;

/** The user of a test: types its keys as a pipe would, and notes all that the machine says. */
final class Script implements Console, Onlooker {
  private final Dialogue console = new Dialogue();
  private final Consumer<String> remarks;

  Script(byte[] keys, Consumer<String> remarks) {
    console.type(new String(keys, ISO_8859_1).replace("\r\n", "\n").replace('\r', '\n'));
    this.remarks = remarks;
  }

  String screen() {
    return console.screen();
  }

  @Override
  public int read(boolean wait) {
    return console.read(wait);
  }

  @Override
  public void write(int character) {
    console.write(character);
  }

  @Override
  public void remark(String line) {
    remarks.accept(line);
  }
}
