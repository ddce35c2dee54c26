/** The multi-neighbourhood particle collision algorithm, reconstructed. */
@NullMarked
package org.pbls.mpca;

import org.jspecify.annotations.NullMarked;
