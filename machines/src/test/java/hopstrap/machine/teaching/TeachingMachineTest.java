package hopstrap.machine.teaching;

import static org.assertj.core.api.Assertions.assertThat;

import hopstrap.machine.ScriptedConsole;
import hopstrap.machine.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs are written with a slash between their lines. */
class TeachingMachineTest implements TeachingMachine.Teacher {
  private final ScriptedConsole console = new ScriptedConsole();
  private final List<Message> warnings = new ArrayList<>();
  private String last = "";
  private boolean resumes;

  @Override
  public void warn(Message warning) {
    warnings.add(warning);
  }

  @Override
  public void ran(Supplier<String> trace) {
    last = trace.get();
  }

  @Override
  public boolean resumes(Supplier<String> trace) {
    return resumes;
  }

  private TeachingMachine machine(String program) {
    Lesson lesson = Translator.translate(List.of(program.split(" / ")), false);
    assertThat(lesson.messages()).isEmpty();
    return new TeachingMachine(lesson, TeachingMachine.USUAL_MEMORY, console, this);
  }

  private String output(String program) {
    assertThat(machine(program).run(10_000)).isEqualTo(new Stop.Finished());
    return console.output();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          NOP                                            | A=0 X=0 Y=0 S=100 vnZp
          LDA #0255                                      | A=255 vnzP
          LDA #-255                                      | A=-255 vNzp
          LDA #0521                                      | A=9 VnzP
          LDA #0200 / ADC #0056                          | A=0 VnZp
          LDA #0200 / ADC #0100 / ADC #0250              | A=38 vnzP
          LDA #0200 / ADC #0100 / CLV                    | A=44 vnzP
          SBC #0200 / SBC #0100                          | A=-44 VNzp
          LDA #0012 / AND #0010                          | A=8
          LDA #0012 / ORA #0010                          | A=14
          LDA #0012 / EOR #0010                          | A=6
          LDA #-001 / AND #0255                          | A=255 vnzP
          LDA #0129 / ASL $0000                          | A=2 VnzP
          LDA #0007 / LSR $0000                          | A=3
          LDA #-007 / LSR $0000                          | A=-3
          INC $0009 / INC $0009 / LDA $0009              | A=2
          DEC $0009 / LDA $0009                          | A=-1
          LDX #0255 / INX / LDY #0004 / INY              | X=0 Y=5 VnZp
          DEX / LDY #-255 / DEY                          | X=-1 Y=0 VnZp
          LDA #0003 / TAX / ADC #0001 / TAY              | A=4 X=3 Y=4
          LDX #0003 / TXA                                | A=3
          LDY #0004 / TYA                                | A=4
          LDX #0003 / STX $0007 / LDY $0007              | Y=3
          LDY #0003 / STY #0007 / LDX $0007              | X=3
          LDA #0003 / STA #0007 / LDX $0007              | X=3
          LDX #0003 / STX $0000                          | A=3 vnzP
          LDA #0005 / PHA / LDX $0100                    | X=5 S=99
          LDA #0005 / PHA / LDA #0006 / PHA / PLA / PLA  | A=5 S=100
          LDA #-300 / PHP / PLA                          | A=192
          LDA #0300 / PHP / CLV / LDA #0000 / PLP        | S=100 VnZp
          TSX                                            | X=2
          LDA #0300 / TSX                                | X=65
          LDX #0192 / TXS                                | S=100 VnZp
          LDA #0008 / LDX #0002 / STA X0005 / LDY $0007  | Y=8
          INC $0003 / LDY #-002 / LDA Y0005              | A=1
          INC $0048 / LDX #0048 / STX $0034 / LDA I0034  | A=1
          VAR V P / VAR V Q / INC V Q / LDA $0002        | A=1
          VAR V P / LDX #0009 / STX V P / INC P P / LDA $0009 | A=1
          VAR V ABCDEFGHIJ1 / INC VABCDEFGHIJ2 / LDA $0001    | A=1
          JSR #0004 / INY / STP / LDX $0100 / RTS        | X=1 Y=1 S=100
          JMP $0003 / INX / INY                          | X=0 Y=1
          INX / STP / INX                                | X=1
          INX / BRK / INX                                | X=1
          """)
  void leavesTheRegisters(String program, String registers) {
    output(program);

    assertThat(last.split(" +")).contains(registers.split(" "));
  }

  @ParameterizedTest
  @CsvSource({"-001, BMI BNE BVC", "0000, BEQ BVC", "0001, BPL BNE BVC", "0256, BEQ BVS"})
  void aBranchFollowsTheAccumulatorAndNotTheLastResult(String value, String taken) {
    for (String branch : List.of("BEQ", "BNE", "BMI", "BPL", "BVC", "BVS")) {
      output("LAB L ON / LDA #" + value + " / LDY #0007 / " + branch + " L ON / INX / ON: NOP");

      assertThat(last).as(branch).contains(taken.contains(branch) ? "X=0" : "X=1");
    }
  }

  @Test
  void aSubroutineReturnsToALineAbove255() {
    assertThat(output("NOP / ".repeat(300) + "JSR #0304 / PRT $0100 / STP / RTS"))
        .isEqualTo("301\n");
  }

  @Test
  void aBreakMayBeResumed() {
    resumes = true;

    assertThat(output("BRK / PRT $0000")).isEqualTo("0\n");
  }

  @Test
  void theCarriageControlFollowsEachPrint() {
    assertThat(
            output(
                "LDA #0193 / PRA $0000 / CCT #0000 / PRT $0000 / CCT #0002 / PRA $0000"
                    + " / CCT #0003 / LDA #-063 / PRA $0000 / INC $0001 / CCT $0001 / PRT $0000"))
        .isEqualTo("A\n193A\n\nA\n\f-63\n");
  }

  @Test
  void aWrongCarriageControlWarnsOnceAndSpacesSingly() {
    assertThat(output("LDA #0002 / CCT #0004 / PRT $0000 / SBC #0001 / BPL #0002"))
        .isEqualTo("2\n1\n");
    assertThat(warnings).hasSize(1);
  }

  @Test
  void numbersAndCharactersAreRead() {
    console.type(" 12,-3\n\n+300 A\nb");

    assertThat(output("INP $0000 / PRT $0000 / ".repeat(3) + "INA $0000 / PRT $0000 / ".repeat(2)))
        .isEqualTo("12\n-3\n44\n65\n98\n");
  }

  @Test
  void aTypedNumberHasAtMostNineDigits() {
    console.type("-000000007 0000000007 ");
    TeachingMachine machine = machine("INP $0000 / PRT $0000 / INP $0000");

    assertThat(machine.run(9).toString())
        .contains("'0000000007' is not a whole number of at most 9");
    assertThat(console.output()).isEqualTo("-7\n");
  }

  @Test
  void aRunGoesOnAfterItsCyclesOrItsInputRanOut() {
    TeachingMachine machine = machine("NOP / INP $0001 / PRT $0001");

    assertThat(machine.run(1)).isEqualTo(new Stop.CycleLimit());
    assertThat(machine.run(9)).isEqualTo(new Stop.InputEnded());
    console.type("7");
    assertThat(machine.run(3)).isEqualTo(new Stop.Finished());
    assertThat(console.output()).isEqualTo("7\n");
  }
}
