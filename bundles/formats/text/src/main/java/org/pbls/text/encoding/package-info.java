/** Text that may be in a code page. It is a package of its own so that only the bundles that guess carry the detector. */
@NullMarked
package org.pbls.text.encoding;

import org.jspecify.annotations.NullMarked;
