package org.breakwater.engine.reference;

import java.util.List;

/** Identifiers of one member that one Kill Switch request can name. */
public final class Group extends Listing {
    List<Identifier> identifiers = List.of();

    Group(int number, String name) {
        super(number, name);
    }

    public List<Identifier> identifiers() {
        return identifiers;
    }
}
