/** The curriculum-based formats of ITC-2007 track 3. */
@NullMarked
package org.pbls.ctt;

import org.jspecify.annotations.NullMarked;
