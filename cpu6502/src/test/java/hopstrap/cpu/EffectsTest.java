package hopstrap.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** Tries each example of an operation with every opcode that the operation has. */
class EffectsTest {
  /**
   * An operation, what differs from {@link #USUAL} before it, and all that it changes. M is the
   * operand, T the byte that a push writes, U the byte that a pull reads, and P the flags that are
   * set.
   */
  private static final List<String> EXAMPLES =
      """
      LDA | M=80           | A=80 P=N
      LDA | M=00 P=NC      | A=00 P=ZC
      LDX | M=F0           | X=F0 P=N
      LDY | M=00           | Y=00 P=Z
      STA | A=80           | M=80
      STX | M=FF           | M=03
      STY | M=FF           | M=05
      TAX | A=80           | X=80 P=N
      TAY | A=00           | Y=00 P=Z
      TXA | P=NZ           | A=03 P=
      TYA | Y=90           | A=90 P=N
      TSX | P=Z            | X=FD P=N
      TXS | X=00           | S=00
      PHA | A=42           | T=42 S=FC
      PHP | P=NDC          | T=B9 S=FC
      PLA | U=80           | A=80 S=FE P=N
      PLP | U=FF           | S=FE P=NVDIZC
      PLP | U=30 P=NVDIZC  | S=FE P=
      AND | A=CC M=AA      | A=88 P=N
      ORA | A=0C M=0A      | A=0E
      EOR | A=CC M=CC      | A=00 P=Z
      ADC | A=7F M=00 P=C  | A=80 P=NV
      ADC | A=FF M=01      | A=00 P=ZC
      ADC | A=19 M=28 P=D  | A=47
      SBC | A=80 M=01 P=C  | A=7F P=VC
      SBC | A=05 M=05      | A=FF P=N
      SBC | A=40 M=13 P=DC | A=27
      CMP | A=10 M=10      | P=ZC
      CMP | A=10 M=11 P=VC | P=NV
      CMP | A=FF M=01      | P=NC
      CPX | M=03           | P=ZC
      CPY | M=03           | P=C
      BIT | A=0F M=C0      | P=NVZ
      BIT | A=81 M=01 P=NV | P=
      ASL | M=C1 P=C       | M=82 P=NC
      ROL | M=40 P=C       | M=81 P=N
      ROL | M=80           | M=00 P=ZC
      LSR | M=82 P=NC      | M=41 P=
      ROR | M=02 P=C       | M=81 P=N
      ROR | M=01           | M=00 P=ZC
      INC | M=FF           | M=00 P=Z
      DEC | M=00           | M=FF P=N
      INX | X=FF           | X=00 P=Z
      INY | Y=7F           | Y=80 P=N
      DEX | X=00           | X=FF P=N
      DEY | Y=01           | Y=00 P=Z
      CLC | P=NVDIZC       | P=NVDIZ
      CLD | P=NVDIZC       | P=NVIZC
      CLI | P=NVDIZC       | P=NVDZC
      CLV | P=NVDIZC       | P=NDIZC
      SEC | P=             | P=C
      SED | P=             | P=D
      SEI | P=             | P=I
      NOP | M=80           | M=80
      SLO | A=01 M=C0      | A=81 M=80 P=NC
      RLA | A=0F M=84 P=C  | A=09 M=09
      SRE | A=41 M=83      | A=00 M=41 P=ZC
      RRA | A=10 M=05      | A=13 M=02
      DCP | A=10 M=11      | M=10 P=ZC
      ISC | A=10 M=04 P=C  | A=0B M=05
      SAX | A=06           | M=02
      LAX | M=90           | A=90 X=90 P=N
      LAS | M=8F           | A=8D X=8D S=8D P=N
      ALR | A=0F M=F7      | A=03 P=C
      ANC | A=F0 M=8F      | A=80 P=NC
      ARR | A=FF M=80 P=C  | A=C0 P=NVC
      ARR | A=FF M=41      | A=20 P=V
      ARR | A=FF M=55 P=D  | A=80 P=VDC
      SBX | A=06 M=03 P=C  | X=FF P=N
      ANE | A=00 X=FF M=F3 | A=E2 P=N
      LXA | A=01 M=1F      | A=0F X=0F
      SHA | A=FE X=F7      | M=12
      SHX | X=F1           | M=11
      SHY | Y=F2           | M=12
      TAS | A=FE X=F7      | M=12 S=F6
      """
          .lines()
          .toList();

  private static final String USUAL = "A=11 X=03 Y=05 S=FD M=00 T=00 U=00 P=";
  private static final String FLAGS = "NV--DIZC";
  private static final int IN_ZERO_PAGE = 0x80;
  private static final int ELSEWHERE = 0x12FA;
  private static final int POINTER = 0x40;

  @ParameterizedTest
  @FieldSource("EXAMPLES")
  void anOperationChangesWhatItShouldAndNothingElse(String example) {
    String[] columns = example.split("\\|");
    List<Opcode> opcodes =
        OpcodeTest.ALL.stream().filter(op -> example.startsWith(op.mnemonic().name())).toList();
    assertThat(opcodes).isNotEmpty();
    for (Opcode opcode : opcodes) {
      Map<Character, Integer> before = state(opcode, USUAL + columns[1]);
      Map<Character, Integer> after = state(opcode, USUAL + columns[1] + columns[2]);
      assertThat(run(opcode, before)).as("$%02X", opcode.code()).isEqualTo(after);
    }
  }

  @Test
  void everyOperationHasAnExampleHereOrChangesTheFlowOfControl() {
    assertThat(Mnemonic.values())
        .extracting(Mnemonic::name)
        .filteredOn(name -> EXAMPLES.stream().noneMatch(example -> example.startsWith(name)))
        .containsExactly(
            "BCC", "BCS", "BEQ", "BMI", "BNE", "BPL", "BRK", "BVC", "BVS", "JMP", "JSR", "RTI",
            "RTS", "JAM");
  }

  /** Of two settings the later counts. The operand of an accumulator mode is A. */
  private static Map<Character, Integer> state(Opcode opcode, String settings) {
    Map<Character, Integer> state = new TreeMap<>();
    for (String setting : settings.split(" +")) {
      char name = setting.charAt(0);
      String value = setting.substring(2);
      state.put(name, name == 'P' ? status(value) : Integer.parseInt(value, 16));
    }
    if (opcode.mode() == Mode.ACCUMULATOR) {
      state.put('A', state.put('M', 0));
    }
    return state;
  }

  private static int status(String flags) {
    return 0x20 + flags.chars().map(flag -> 0x80 >> FLAGS.indexOf(flag)).sum();
  }

  private static Map<Character, Integer> run(Opcode opcode, Map<Character, Integer> before) {
    Rig rig = new Rig("%02X".formatted(opcode.code()));
    Registers r = rig.registers;
    r.setA(before.get('A'));
    r.setX(before.get('X'));
    r.setY(before.get('Y'));
    r.setS(before.get('S'));
    r.setStatus(before.get('P'));
    int operand = aim(rig, opcode.mode());
    rig.bus.poke(operand, before.get('M'));
    rig.bus.poke(0x1FE, before.get('U'));
    rig.step();
    assertThat(r.pc()).isEqualTo(Rig.START + opcode.size());
    Map<Character, Integer> after =
        new TreeMap<>(Map.of('A', r.a(), 'X', r.x(), 'Y', r.y(), 'S', r.s(), 'P', r.status()));
    after.put('M', rig.bus.peek(operand));
    after.put('T', rig.bus.peek(0x1FD));
    after.put('U', rig.bus.peek(0x1FE));
    return after;
  }

  /** Completes the instruction so that it names an operand, and returns the operand's address. */
  private static int aim(Rig rig, Mode mode) {
    int x = rig.registers.x();
    int y = rig.registers.y();
    putWord(rig, POINTER, mode == Mode.INDIRECT_Y ? ELSEWHERE - y : ELSEWHERE);
    int written =
        switch (mode) {
          case ZERO_PAGE -> IN_ZERO_PAGE;
          case ZERO_PAGE_X -> IN_ZERO_PAGE - x;
          case ZERO_PAGE_Y -> IN_ZERO_PAGE - y;
          case ABSOLUTE_X -> ELSEWHERE - x;
          case ABSOLUTE_Y -> ELSEWHERE - y;
          case INDIRECT_X -> POINTER - x;
          case INDIRECT_Y -> POINTER;
          default -> ELSEWHERE;
        };
    putWord(rig, Rig.START + 1, written);
    return switch (mode) {
      case IMMEDIATE -> Rig.START + 1;
      case ZERO_PAGE, ZERO_PAGE_X, ZERO_PAGE_Y -> IN_ZERO_PAGE;
      default -> ELSEWHERE;
    };
  }

  private static void putWord(Rig rig, int address, int word) {
    rig.bus.poke(address, word);
    rig.bus.poke(address + 1, word >> 8);
  }
}
