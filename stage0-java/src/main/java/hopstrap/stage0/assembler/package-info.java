/** The seed's assembler. Its dialect and its passes are described in docs/assembler.md. */
@NullMarked
package hopstrap.stage0.assembler;

import org.jspecify.annotations.NullMarked;
