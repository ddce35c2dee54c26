/** What the engine and the server share. bnd copies this package into each bundle that needs it, so nothing here is exported. */
@NullMarked
package org.pbls.searchkit;

import org.jspecify.annotations.NullMarked;
