package io.sasim.junit.base;

import io.sasim.junit.WithFabric;

/** A base class in another package than its tests, with its topology beside it. */
@WithFabric(file = "spare-drive.yaml")
public abstract class OnASpareDrive {}
