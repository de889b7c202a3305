package hopstrap.machine.teaching;

import java.util.Optional;
import java.util.stream.Stream;

/** The operators. LAB and VAR declare a name, and the others are carried out. */
enum Operator {
  ADC(Form.VALUE),
  AND(Form.VALUE),
  ASL(Form.CELL),
  BEQ(Form.BRANCH),
  BMI(Form.BRANCH),
  BNE(Form.BRANCH),
  BPL(Form.BRANCH),
  BRK(Form.IMPLIED),
  BVC(Form.BRANCH),
  BVS(Form.BRANCH),
  CCT(Form.VALUE),
  CLV(Form.IMPLIED),
  DEC(Form.CELL),
  DEX(Form.IMPLIED),
  DEY(Form.IMPLIED),
  EOR(Form.VALUE),
  INA(Form.CELL),
  INC(Form.CELL),
  INP(Form.CELL),
  INX(Form.IMPLIED),
  INY(Form.IMPLIED),
  JMP(Form.JUMP),
  JSR(Form.JUMP),
  LAB(Form.LABEL),
  LDA(Form.VALUE),
  LDX(Form.INDEX),
  LDY(Form.INDEX),
  LSR(Form.CELL),
  NOP(Form.IMPLIED),
  ORA(Form.VALUE),
  PHA(Form.IMPLIED),
  PHP(Form.IMPLIED),
  PLA(Form.IMPLIED),
  PLP(Form.IMPLIED),
  PRA(Form.CELL),
  PRT(Form.CELL),
  RTS(Form.IMPLIED),
  SBC(Form.VALUE),
  STA(Form.VALUE),
  STP(Form.IMPLIED),
  STX(Form.INDEX),
  STY(Form.INDEX),
  TAX(Form.IMPLIED),
  TAY(Form.IMPLIED),
  TSX(Form.IMPLIED),
  TXA(Form.IMPLIED),
  TXS(Form.IMPLIED),
  TYA(Form.IMPLIED),
  VAR(Form.VARIABLE);

  private final Form form;

  Operator(Form form) {
    this.form = form;
  }

  static Optional<Operator> named(String name) {
    return Stream.of(values()).filter(operator -> operator.name().equals(name)).findFirst();
  }

  Form form() {
    return form;
  }
}
