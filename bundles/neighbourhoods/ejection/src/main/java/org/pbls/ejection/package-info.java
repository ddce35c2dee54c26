/** Ejection chains, searched within the allowance. */
@NullMarked
package org.pbls.ejection;

import org.jspecify.annotations.NullMarked;
