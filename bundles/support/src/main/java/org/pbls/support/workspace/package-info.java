/** A workspace without an engine, for the probe and for tests. */
@NullMarked
package org.pbls.support.workspace;

import org.jspecify.annotations.NullMarked;
