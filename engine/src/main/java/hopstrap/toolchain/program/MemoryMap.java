package hopstrap.toolchain.program;

import java.util.List;
import java.util.Optional;

/** What a machine has in its memory before any program. The checks, debugger and pages read it. */
public record MemoryMap(List<Area> areas) {
  /** For a machine whose programs share their addresses with nothing. */
  public static final MemoryMap EMPTY = new MemoryMap(List.of());

  public static final Area PAGE_ZERO = Area.shared(0x0000, 0x00FF, "page zero");
  public static final Area STACK = Area.shared(0x0100, 0x01FF, "the stack");

  /**
   * The addresses from {@code first} to {@code last}.
   *
   * @param holds what is there
   * @param reserved is present if no program may be loaded there
   */
  public record Area(int first, int last, String holds, Optional<Reserved> reserved) {
    /** Memory that a program may be loaded into, at its own risk. */
    public static Area shared(int first, int last, String holds) {
      return new Area(first, last, holds, Optional.empty());
    }

    /** Memory that it may not. {@code why} has {@code %s} in place of the addresses. */
    public static Area reserved(int first, int last, String holds, String why) {
      return new Area(first, last, holds, Optional.of(new Reserved(first, last, why)));
    }
  }

  public static MemoryMap of(Area... areas) {
    return new MemoryMap(List.of(areas));
  }

  /** Refuses bytes that reach into a reserved area. The failure calls them {@code subject}. */
  public void requireRoom(Object subject, Segment segment) {
    areas.forEach(area -> area.reserved.ifPresent(memory -> memory.keepOut(subject, segment)));
  }
}
