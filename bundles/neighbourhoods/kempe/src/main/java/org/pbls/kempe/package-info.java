/** Kempe chains with room matching. */
@NullMarked
package org.pbls.kempe;

import org.jspecify.annotations.NullMarked;
