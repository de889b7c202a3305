package hopstrap.cpu;

import java.util.Locale;
import java.util.Optional;
import java.util.StringTokenizer;

/**
 * One of the 256 opcodes. The processor, the disassembler and the assembler all work from this
 * table.
 *
 * @param cycles the least that the instruction takes. A taken branch adds one, and one more when it
 *     leaves its page. A JAM never completes and counts as 0.
 * @param pagePenalty whether it takes one more cycle when indexing crosses a page
 * @param documented whether the data sheet lists this code
 */
public record Opcode(
    int code, Mnemonic mnemonic, Mode mode, int cycles, boolean pagePenalty, boolean documented) {

  /** Code, mnemonic (in lower case if undocumented), mode, cycles (with + for a page penalty). */
  private static final String TABLE =
      """
      00 BRK imp 7    01 ORA izx 6    02 jam imp 0    03 slo izx 8
      04 nop zp  3    05 ORA zp  3    06 ASL zp  5    07 slo zp  5
      08 PHP imp 3    09 ORA imm 2    0A ASL acc 2    0B anc imm 2
      0C nop abs 4    0D ORA abs 4    0E ASL abs 6    0F slo abs 6
      10 BPL rel 2    11 ORA izy 5+   12 jam imp 0    13 slo izy 8
      14 nop zpx 4    15 ORA zpx 4    16 ASL zpx 6    17 slo zpx 6
      18 CLC imp 2    19 ORA aby 4+   1A nop imp 2    1B slo aby 7
      1C nop abx 4+   1D ORA abx 4+   1E ASL abx 7    1F slo abx 7
      20 JSR abs 6    21 AND izx 6    22 jam imp 0    23 rla izx 8
      24 BIT zp  3    25 AND zp  3    26 ROL zp  5    27 rla zp  5
      28 PLP imp 4    29 AND imm 2    2A ROL acc 2    2B anc imm 2
      2C BIT abs 4    2D AND abs 4    2E ROL abs 6    2F rla abs 6
      30 BMI rel 2    31 AND izy 5+   32 jam imp 0    33 rla izy 8
      34 nop zpx 4    35 AND zpx 4    36 ROL zpx 6    37 rla zpx 6
      38 SEC imp 2    39 AND aby 4+   3A nop imp 2    3B rla aby 7
      3C nop abx 4+   3D AND abx 4+   3E ROL abx 7    3F rla abx 7
      40 RTI imp 6    41 EOR izx 6    42 jam imp 0    43 sre izx 8
      44 nop zp  3    45 EOR zp  3    46 LSR zp  5    47 sre zp  5
      48 PHA imp 3    49 EOR imm 2    4A LSR acc 2    4B alr imm 2
      4C JMP abs 3    4D EOR abs 4    4E LSR abs 6    4F sre abs 6
      50 BVC rel 2    51 EOR izy 5+   52 jam imp 0    53 sre izy 8
      54 nop zpx 4    55 EOR zpx 4    56 LSR zpx 6    57 sre zpx 6
      58 CLI imp 2    59 EOR aby 4+   5A nop imp 2    5B sre aby 7
      5C nop abx 4+   5D EOR abx 4+   5E LSR abx 7    5F sre abx 7
      60 RTS imp 6    61 ADC izx 6    62 jam imp 0    63 rra izx 8
      64 nop zp  3    65 ADC zp  3    66 ROR zp  5    67 rra zp  5
      68 PLA imp 4    69 ADC imm 2    6A ROR acc 2    6B arr imm 2
      6C JMP ind 5    6D ADC abs 4    6E ROR abs 6    6F rra abs 6
      70 BVS rel 2    71 ADC izy 5+   72 jam imp 0    73 rra izy 8
      74 nop zpx 4    75 ADC zpx 4    76 ROR zpx 6    77 rra zpx 6
      78 SEI imp 2    79 ADC aby 4+   7A nop imp 2    7B rra aby 7
      7C nop abx 4+   7D ADC abx 4+   7E ROR abx 7    7F rra abx 7
      80 nop imm 2    81 STA izx 6    82 nop imm 2    83 sax izx 6
      84 STY zp  3    85 STA zp  3    86 STX zp  3    87 sax zp  3
      88 DEY imp 2    89 nop imm 2    8A TXA imp 2    8B ane imm 2
      8C STY abs 4    8D STA abs 4    8E STX abs 4    8F sax abs 4
      90 BCC rel 2    91 STA izy 6    92 jam imp 0    93 sha izy 6
      94 STY zpx 4    95 STA zpx 4    96 STX zpy 4    97 sax zpy 4
      98 TYA imp 2    99 STA aby 5    9A TXS imp 2    9B tas aby 5
      9C shy abx 5    9D STA abx 5    9E shx aby 5    9F sha aby 5
      A0 LDY imm 2    A1 LDA izx 6    A2 LDX imm 2    A3 lax izx 6
      A4 LDY zp  3    A5 LDA zp  3    A6 LDX zp  3    A7 lax zp  3
      A8 TAY imp 2    A9 LDA imm 2    AA TAX imp 2    AB lxa imm 2
      AC LDY abs 4    AD LDA abs 4    AE LDX abs 4    AF lax abs 4
      B0 BCS rel 2    B1 LDA izy 5+   B2 jam imp 0    B3 lax izy 5+
      B4 LDY zpx 4    B5 LDA zpx 4    B6 LDX zpy 4    B7 lax zpy 4
      B8 CLV imp 2    B9 LDA aby 4+   BA TSX imp 2    BB las aby 4+
      BC LDY abx 4+   BD LDA abx 4+   BE LDX aby 4+   BF lax aby 4+
      C0 CPY imm 2    C1 CMP izx 6    C2 nop imm 2    C3 dcp izx 8
      C4 CPY zp  3    C5 CMP zp  3    C6 DEC zp  5    C7 dcp zp  5
      C8 INY imp 2    C9 CMP imm 2    CA DEX imp 2    CB sbx imm 2
      CC CPY abs 4    CD CMP abs 4    CE DEC abs 6    CF dcp abs 6
      D0 BNE rel 2    D1 CMP izy 5+   D2 jam imp 0    D3 dcp izy 8
      D4 nop zpx 4    D5 CMP zpx 4    D6 DEC zpx 6    D7 dcp zpx 6
      D8 CLD imp 2    D9 CMP aby 4+   DA nop imp 2    DB dcp aby 7
      DC nop abx 4+   DD CMP abx 4+   DE DEC abx 7    DF dcp abx 7
      E0 CPX imm 2    E1 SBC izx 6    E2 nop imm 2    E3 isc izx 8
      E4 CPX zp  3    E5 SBC zp  3    E6 INC zp  5    E7 isc zp  5
      E8 INX imp 2    E9 SBC imm 2    EA NOP imp 2    EB sbc imm 2
      EC CPX abs 4    ED SBC abs 4    EE INC abs 6    EF isc abs 6
      F0 BEQ rel 2    F1 SBC izy 5+   F2 jam imp 0    F3 isc izy 8
      F4 nop zpx 4    F5 SBC zpx 4    F6 INC zpx 6    F7 isc zpx 6
      F8 SED imp 2    F9 SBC aby 4+   FA nop imp 2    FB isc aby 7
      FC nop abx 4+   FD SBC abx 4+   FE INC abx 7    FF isc abx 7
      """;

  private static final Opcode[] BY_CODE = parseTable();

  /** The opcode with this code, from 0 to 255. */
  public static Opcode of(int code) {
    return BY_CODE[code];
  }

  /** The opcode for an operation in a mode. Of several, the documented one, or else the lowest. */
  public static Optional<Opcode> find(Mnemonic mnemonic, Mode mode) {
    Opcode found = null;
    for (Opcode opcode : BY_CODE) {
      if (opcode.mnemonic == mnemonic
          && opcode.mode == mode
          && (found == null || opcode.documented)) {
        found = opcode;
      }
    }
    return Optional.ofNullable(found);
  }

  /** The bytes of the whole instruction, from 1 to 3. */
  public int size() {
    return 1 + mode.operandSize();
  }

  private static Opcode[] parseTable() {
    Opcode[] opcodes = new Opcode[256];
    StringTokenizer words = new StringTokenizer(TABLE);
    while (words.hasMoreTokens()) {
      int code = Integer.parseInt(words.nextToken(), 16);
      String name = words.nextToken();
      Mode mode = parseMode(words.nextToken());
      String cycles = words.nextToken();
      opcodes[code] =
          new Opcode(
              code,
              Mnemonic.valueOf(name.toUpperCase(Locale.ROOT)),
              mode,
              cycles.charAt(0) - '0',
              cycles.endsWith("+"),
              Character.isUpperCase(name.charAt(0)));
    }
    return opcodes;
  }

  private static Mode parseMode(String word) {
    return switch (word) {
      case "imp" -> Mode.IMPLIED;
      case "acc" -> Mode.ACCUMULATOR;
      case "imm" -> Mode.IMMEDIATE;
      case "zp" -> Mode.ZERO_PAGE;
      case "zpx" -> Mode.ZERO_PAGE_X;
      case "zpy" -> Mode.ZERO_PAGE_Y;
      case "abs" -> Mode.ABSOLUTE;
      case "abx" -> Mode.ABSOLUTE_X;
      case "aby" -> Mode.ABSOLUTE_Y;
      case "ind" -> Mode.INDIRECT;
      case "izx" -> Mode.INDIRECT_X;
      case "izy" -> Mode.INDIRECT_Y;
      case "rel" -> Mode.RELATIVE;
      default -> throw new IllegalArgumentException("no such mode: " + word);
    };
  }
}
