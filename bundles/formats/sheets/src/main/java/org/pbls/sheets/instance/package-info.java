/** Reads an instance from its tables. */
@NullMarked
package org.pbls.sheets.instance;

import org.jspecify.annotations.NullMarked;
