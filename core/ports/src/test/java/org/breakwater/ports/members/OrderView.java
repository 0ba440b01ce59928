package org.breakwater.ports.members;

/** An order as its owner believes it to be, or as the engine has it. One that is done has only its fills. */
record OrderView(String id, long price, int filled, int open) {
    static OrderView of(String id, long price, int filled, int open) {
        return open == 0 ? new OrderView("", 0, filled, 0) : new OrderView(id, price, filled, open);
    }
}
