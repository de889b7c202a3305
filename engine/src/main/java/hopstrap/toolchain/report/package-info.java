/** The page that a bootstrap leaves: its chain of translators, its figures and its disks. */
@NullMarked
package hopstrap.toolchain.report;

import org.jspecify.annotations.NullMarked;
