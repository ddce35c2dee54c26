/** The adaptive randomized descent algorithm, reconstructed. */
@NullMarked
package org.pbls.arda;

import org.jspecify.annotations.NullMarked;
