package hopstrap.stage0.micropascal;

import static hopstrap.stage0.micropascal.Value.SINGLE;
import static hopstrap.stage0.micropascal.Value.STRING_HEADER;

import java.util.function.Consumer;

/**
 * The machine can push a string and no more, so each use becomes a loop in line, with its counter
 * on the stack. A string's place is that of its length, so that character i lies i cells further
 * on. A variable is used where it is; a literal is pushed, and its user drops it afterwards.
 */
final class Strings {
  private final Cursor cursor;
  private final Output out;
  private final Code code;

  Strings(Cursor cursor, Output out, Code code) {
    this.cursor = cursor;
    this.out = out;
    this.code = code;
  }

  /** Pushes a character if the text has one, and otherwise a string. */
  Value push(String text) {
    out.catchUp();
    if (text.length() == 1) {
      return code.pushCell(text.charAt(0));
    }
    String characters = text.isEmpty() ? " " : text;
    Value string = inFrame(characters.length() + STRING_HEADER, code.top + 1);
    code.op(Op.STRING, characters.length(), text.length());
    characters.chars().forEach(out::emit);
    code.top += string.form();
    return string;
  }

  /** Pushes a string of the character at this offset. The cell below serves as its capacity. */
  Value pushCharacter(int offset) {
    Value length = code.pushCell(1);
    code.fetch(code.cell(offset));
    return inFrame(1 + STRING_HEADER, length.offset());
  }

  /** Makes the expression on top a string, if it is not one. */
  Value convert(Value value) {
    if (value.isString()) {
      return value;
    }
    code.convert(value, SINGLE);
    return pushCharacter(code.top - 1);
  }

  /** Likewise, for a variable of this form. A literal, pushed since {@code start}, must fit. */
  Value convertFor(int form, Value value, int start) {
    Value string = convert(value);
    if (code.top != start && string.form() > form) {
      throw cursor.errorAtPrevious("this string is too long for its variable");
    }
    return string;
  }

  Value inFrame(int form, int offset) {
    return new Value(form, code.cell(offset).level(), offset);
  }

  /** Copies as much of a string as fits. */
  void copy(Value from, Value to) {
    code.fetch(from);
    if (from.form() > to.form()) {
      code.fetch(code.cell(code.top - 1));
      code.apply(Op.GT, to.capacity());
      int fits = code.skipIfZero();
      code.setTop(code.top - 1);
      code.push(to.capacity());
      out.fixUp(fits);
    }
    code.save(to);
    loop(
        to,
        counter -> {
          pushAddress(to, counter);
          pushCharacterOf(from, counter);
          code.op(Op.PUT);
        });
  }

  /**
   * Pushes a number that is below, at or above 0 as one string is before, equal to or after
   * another: the first difference of their characters, or else that of their lengths.
   */
  void compare(Value left, Value right) {
    Value difference = code.pushCell(0);
    loop(
        left,
        counter -> {
          code.fetch(difference);
          code.apply(Op.EQ, 0);
          code.fetch(counter);
          code.fetch(right);
          code.op(Op.LE);
          code.op(Op.MUL);
          int settled = code.skipIfZero();
          pushCharacterOf(left, counter);
          pushCharacterOf(right, counter);
          code.op(Op.SUB);
          code.save(difference);
          out.fixUp(settled);
        });
    code.fetch(difference);
    code.apply(Op.EQ, 0);
    int settled = code.skipIfZero();
    code.fetch(left);
    code.fetch(right);
    code.op(Op.SUB);
    code.save(difference);
    out.fixUp(settled);
  }

  void write(Value unit, Value string) {
    loop(
        string,
        counter -> {
          code.fetch(unit);
          pushCharacterOf(string, counter);
          code.op(Op.WRITE);
        });
  }

  /** Reads the rest of a line, and keeps what fits. */
  void read(Value unit, Value string) {
    code.push(0);
    code.save(string);
    Value counter = code.pushCell(0);
    Value character = code.pushCell(0);
    int start = out.here();
    code.fetch(unit);
    code.op(Op.READ);
    code.save(character);
    code.fetch(character);
    code.apply(Op.NE, '\n');
    code.fetch(character);
    code.op(Op.MUL);
    int exit = code.skipIfZero();
    code.fetch(counter);
    code.apply(Op.LT, string.capacity());
    code.jump(Op.JUMPZ, start);
    code.fetch(counter);
    code.apply(Op.ADD, 1);
    code.save(counter);
    code.fetch(counter);
    code.save(string);
    pushAddress(string, counter);
    code.fetch(character);
    code.op(Op.PUT);
    endLoop(start, exit, counter);
  }

  /** Emits a loop that counts from 1 to the length of a string. */
  private void loop(Value string, Consumer<Value> body) {
    Value counter = code.pushCell(0);
    int start = out.here();
    code.apply(Op.ADD, 1);
    code.fetch(counter);
    code.fetch(string);
    code.op(Op.LE);
    int exit = code.skipIfZero();
    body.accept(counter);
    endLoop(start, exit, counter);
  }

  private void endLoop(int start, int exit, Value counter) {
    code.jump(Op.JUMP, start);
    out.fixUp(exit);
    code.setTop(counter.offset());
  }

  private void pushAddress(Value string, Value counter) {
    code.pushAddress(string, () -> code.fetch(counter));
  }

  private void pushCharacterOf(Value string, Value counter) {
    pushAddress(string, counter);
    code.op(Op.GET);
  }
}
