package hopstrap.machine.teaching;

/**
 * A line that is carried out.
 *
 * @param operand its number, the cell of its variable, or the number of its label's statement
 * @param line its line in the file
 * @param column where its operand stands, or its operator if it needs no operand
 * @param text how it was written, without its comment
 */
record Statement(
    Operator operator, Technique technique, int operand, int line, int column, String text) {
  Statement withOperand(int value) {
    return new Statement(operator, technique, value, line, column, text);
  }

  Message message(Problem problem, String why) {
    return problem.at(line, column, why);
  }
}
