/**
 * {@code hop disk} and its subcommands, a file each. They know a disk only as {@link
 * hopstrap.toolchain.image.DiskFiles}.
 */
@NullMarked
package hopstrap.toolchain.cli.disk;

import org.jspecify.annotations.NullMarked;
