package hopstrap.bench;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.Computer;
import hopstrap.machine.Stop;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkloadTest {
  private static final Path ROOT = Path.of(System.getProperty("hopstrap.root"));

  /** The counts are sim65's, and three more for the last jump. */
  @ParameterizedTest
  @CsvSource({"SIEVE, 1305644426", "CRC, 1036133726", "CALLS, 1064596768"})
  void getsItsResultInExactlyItsCycles(Workload workload, long cycles) {
    Computer machine = workload.machine(ROOT);
    assertThat(machine.run(2 * cycles)).isEqualTo(new Stop.Finished());
    assertThat(machine.cpu().registers().pc()).isEqualTo(Workload.EXIT);
    assertThat(machine.cycles()).isEqualTo(cycles);
  }

  @Test
  void jamsOnAWrongResult() {
    Computer machine = Workload.CRC.machine(ROOT);
    machine.run(10_000);
    machine.load(0x02, new byte[4]);
    assertThat(machine.run(10_000_000)).isInstanceOf(Stop.Fault.class);
  }
}
