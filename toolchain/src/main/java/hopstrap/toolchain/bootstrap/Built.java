package hopstrap.toolchain.bootstrap;

import hopstrap.toolchain.stage.Catalog;

/** A program that a stage has built, and the 6502 cycles that this took. */
public record Built(Catalog.Entry program, long cycles) {}
