/** A workspace without an engine, for the probe and for tests. */
@NullMarked
package org.pbls.searchkit.workspace;

import org.jspecify.annotations.NullMarked;
