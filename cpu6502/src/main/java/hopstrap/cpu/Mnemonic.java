package hopstrap.cpu;

/** The 56 operations of the data sheet, then those that the NMOS chip has by accident. */
public enum Mnemonic {
  ADC,
  AND,
  ASL,
  BCC,
  BCS,
  BEQ,
  BIT,
  BMI,
  BNE,
  BPL,
  BRK,
  BVC,
  BVS,
  CLC,
  CLD,
  CLI,
  CLV,
  CMP,
  CPX,
  CPY,
  DEC,
  DEX,
  DEY,
  EOR,
  INC,
  INX,
  INY,
  JMP,
  JSR,
  LDA,
  LDX,
  LDY,
  LSR,
  NOP,
  ORA,
  PHA,
  PHP,
  PLA,
  PLP,
  ROL,
  ROR,
  RTI,
  RTS,
  SBC,
  SEC,
  SED,
  SEI,
  STA,
  STX,
  STY,
  TAX,
  TAY,
  TSX,
  TXA,
  TXS,
  TYA,

  /** AND, then LSR A. */
  ALR,
  /** AND, and the sign goes to the carry. */
  ANC,
  /** A = (A or a constant of the chip) and X and operand; unstable. */
  ANE,
  /** AND, then ROR A, with flags of its own. */
  ARR,
  /** DEC, then CMP. */
  DCP,
  /** INC, then SBC. */
  ISC,
  /** Halts the processor. */
  JAM,
  /** A = X = S = operand and S. */
  LAS,
  /** LDA and LDX at once. */
  LAX,
  /** A = X = (A or a constant of the chip) and operand; unstable. */
  LXA,
  /** ROL, then AND. */
  RLA,
  /** ROR, then ADC. */
  RRA,
  /** Stores A and X. */
  SAX,
  /** X = (A and X) - operand, with the flags of CMP. */
  SBX,
  /** Stores A and X and (high byte of the address + 1); unstable. */
  SHA,
  /** Stores X and (high byte of the address + 1); unstable. */
  SHX,
  /** Stores Y and (high byte of the address + 1); unstable. */
  SHY,
  /** ASL, then ORA. */
  SLO,
  /** LSR, then EOR. */
  SRE,
  /** S = A and X, then as SHA; unstable. */
  TAS;

  /** Whether the data sheet lists this operation. */
  public boolean documented() {
    return compareTo(TYA) <= 0;
  }
}
