/** Moves between rooms. */
@NullMarked
package org.pbls.rooms;

import org.jspecify.annotations.NullMarked;
