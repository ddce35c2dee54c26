/** NS6 of section 3.2 of the paper. */
@NullMarked
package org.pbls.ns6;

import org.jspecify.annotations.NullMarked;
