package org.breakwater.engine.reference;

import org.breakwater.engine.messages.Rulebook;

/**
 * All that differs between the rulebooks.
 *
 * @param proRata customers first and then by size, rather than oldest first
 * @param pennyOrders orders may be priced in pennies in any series, and are shown at the increment
 * @param tifChangeKeepsPriority a replace that changes the time in force keeps its place in the queue
 * @param flashes an order is exposed before it is routed (R7, R11)
 * @param allOrNoneImpliesIoc an All-or-None order that is not IOC is made so, rather than refused
 * @param portKill the Kill Switch may be pulled from a port (K4)
 * @param ottoOrdersAreQuotes a market maker's OTTO orders are removed on a loss unless it opts out (L9)
 * @param timeoutNeedsRemoval only a port with removal may have a timeout of its own (L16)
 * @param auctions there are crosses, Block auctions and preferenced orders
 * @param minimumQty an order may have a minimum below its whole size
 * @param opensByCross a series opens with one cross, which may have market orders for it alone, and with no price
 *     discovery
 * @param protectsByHalves a price may go half as far again as the national best, and not a dollar beyond this book's
 * @param addLiquidityIso an add-liquidity-only order may be an intermarket sweep
 * @param complexOrders there are orders for strategies of several legs
 */
public record Rules(
        boolean proRata,
        boolean pennyOrders,
        boolean tifChangeKeepsPriority,
        boolean flashes,
        boolean allOrNoneImpliesIoc,
        boolean portKill,
        boolean ottoOrdersAreQuotes,
        boolean timeoutNeedsRemoval,
        boolean auctions,
        boolean minimumQty,
        boolean opensByCross,
        boolean protectsByHalves,
        boolean addLiquidityIso,
        boolean complexOrders) {
    private static final Rules ISE = new Rules(
            /* proRata= */ true,
            /* pennyOrders= */ false,
            /* tifChangeKeepsPriority= */ true,
            /* flashes= */ true,
            /* allOrNoneImpliesIoc= */ false,
            /* portKill= */ true,
            /* ottoOrdersAreQuotes= */ false,
            /* timeoutNeedsRemoval= */ false,
            /* auctions= */ true,
            /* minimumQty= */ false,
            /* opensByCross= */ false,
            /* protectsByHalves= */ false,
            /* addLiquidityIso= */ true,
            /* complexOrders= */ true);
    private static final Rules NOM = new Rules(
            /* proRata= */ false,
            /* pennyOrders= */ true,
            /* tifChangeKeepsPriority= */ false,
            /* flashes= */ false,
            /* allOrNoneImpliesIoc= */ true,
            /* portKill= */ false,
            /* ottoOrdersAreQuotes= */ true,
            /* timeoutNeedsRemoval= */ true,
            /* auctions= */ false,
            /* minimumQty= */ true,
            /* opensByCross= */ true,
            /* protectsByHalves= */ true,
            /* addLiquidityIso= */ false,
            /* complexOrders= */ false);

    static Rules of(Rulebook rulebook) {
        return switch (rulebook) {
            case ISE -> ISE;
            case NOM -> NOM;
        };
    }
}
