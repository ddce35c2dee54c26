/** The tables and their columns, and how headings are matched with them so that a row is read by column. */
@NullMarked
package org.pbls.sheets.header;

import org.jspecify.annotations.NullMarked;
