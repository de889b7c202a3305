package hopstrap.toolchain.disasm;

import hopstrap.toolchain.inspect.Instruction;
import hopstrap.toolchain.program.Segment;

/** What one line of a disassembly stands for. */
sealed interface Piece {
  int address();

  int end();

  /** An instruction. */
  record Code(Instruction instruction) implements Piece {
    @Override
    public int address() {
      return instruction.address();
    }

    @Override
    public int end() {
      return instruction.end();
    }
  }

  /** Bytes that are taken for something else. */
  record Data(Kind kind, Segment bytes) implements Piece {
    @Override
    public int address() {
      return bytes.address();
    }

    @Override
    public int end() {
      return bytes.end();
    }

    /** The address that a vector holds. */
    int word() {
      return (bytes.bytes()[0] & 0xFF) | (bytes.bytes()[1] & 0xFF) << 8;
    }
  }

  /** How data is written. */
  enum Kind {
    TEXT,
    /** One byte, again and again. */
    FILL,
    VECTOR,
    BYTES
  }
}
