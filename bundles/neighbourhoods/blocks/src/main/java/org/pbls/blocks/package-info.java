/** Moves for long classes. */
@NullMarked
package org.pbls.blocks;

import org.jspecify.annotations.NullMarked;
