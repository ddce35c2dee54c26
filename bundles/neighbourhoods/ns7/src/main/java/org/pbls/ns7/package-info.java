/** NS7 of section 3.2 of the paper. */
@NullMarked
package org.pbls.ns7;

import org.jspecify.annotations.NullMarked;
