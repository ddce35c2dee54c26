/** Names and lists of names in cells. */
@NullMarked
package org.pbls.sheets.names;

import org.jspecify.annotations.NullMarked;
