package org.breakwater.engine.messages.input;

import org.breakwater.engine.messages.ClientId;
import org.breakwater.engine.messages.Fields;
import org.breakwater.engine.messages.Items;
import org.breakwater.engine.messages.Leg;
import org.breakwater.engine.messages.NameKind;

/** Lists a strategy without an order, for a member that needs its number. */
public final class AddStrategy extends PortInput {
    public final ClientId id = new ClientId();
    public int identifier;
    public final Items<Leg> legs = new Items<>(Leg::new);

    /** If given, it must be the legs' class. */
    public int underlying;

    public AddStrategy() {
        super(InputType.ADD_STRATEGY);
    }

    @Override
    public void layout(Fields fields) {
        super.layout(fields);
        fields.id("id", id);
        identifier = fields.name("identifier", identifier, NameKind.IDENTIFIER);
        fields.required().items("legs", legs);
        underlying = fields.name("underlying", underlying, NameKind.CLASS);
    }

    @Override
    public ClientId freshId() {
        return id;
    }

    @Override
    public ClientId id() {
        return id;
    }
}
