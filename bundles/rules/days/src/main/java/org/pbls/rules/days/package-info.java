/** Rules about the shape of people's days and weeks. */
@NullMarked
package org.pbls.rules.days;

import org.jspecify.annotations.NullMarked;
