/** Helpers that several built-in components share. They use only the public API, and bnd copies this package into each bundle that needs it, so nothing here is exported. */
@NullMarked
package org.pbls.searchkit;

import org.jspecify.annotations.NullMarked;
