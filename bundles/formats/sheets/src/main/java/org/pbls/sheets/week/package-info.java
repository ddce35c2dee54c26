/** The week of the tables, and the times and lengths that cells give in its terms. */
@NullMarked
package org.pbls.sheets.week;

import org.jspecify.annotations.NullMarked;
