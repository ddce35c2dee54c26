/** The paper's three soft constraints as rules, so that they can be for some people only, or required. */
@NullMarked
package org.pbls.rules.paper;

import org.jspecify.annotations.NullMarked;
