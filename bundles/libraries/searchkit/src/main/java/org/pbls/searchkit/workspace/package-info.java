/** The parts of a workspace that the engine shares, and a workspace without an engine, for the probe and for tests. */
@NullMarked
package org.pbls.searchkit.workspace;

import org.jspecify.annotations.NullMarked;
