package io.sasim.protocol;

/** The ROUTING ATTRIBUTE of an expander phy, in the order of its codes. */
public enum RoutingAttribute {
    DIRECT,
    SUBTRACTIVE,
    TABLE;

    public int code() {
        return ordinal();
    }
}
