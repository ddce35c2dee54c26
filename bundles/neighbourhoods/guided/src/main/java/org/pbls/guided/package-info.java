/** Moves, swaps and push-outs that no clash rules out. */
@NullMarked
package org.pbls.guided;

import org.jspecify.annotations.NullMarked;
