/** NS3 of section 3.2 of the paper. */
@NullMarked
package org.pbls.ns3;

import org.jspecify.annotations.NullMarked;
