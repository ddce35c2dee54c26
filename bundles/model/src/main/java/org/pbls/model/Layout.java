package org.pbls.model;

import org.osgi.annotation.versioning.ProviderType;

/** When and where the events of a scope are. */
@ProviderType
public interface Layout extends Times, Rooms {}
