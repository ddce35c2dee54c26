/** NS5 of section 3.2 of the paper. */
@NullMarked
package org.pbls.ns5;

import org.jspecify.annotations.NullMarked;
