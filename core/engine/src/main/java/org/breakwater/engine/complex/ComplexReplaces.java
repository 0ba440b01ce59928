package org.breakwater.engine.complex;

import static java.util.Objects.requireNonNull;

import org.breakwater.engine.book.Order;
import org.breakwater.engine.matching.Numbers;
import org.breakwater.engine.matching.Reports;
import org.breakwater.engine.messages.Election;
import org.breakwater.engine.messages.Price;
import org.breakwater.engine.messages.TimeInForce;
import org.breakwater.engine.messages.input.ReplaceOrder;
import org.breakwater.engine.orders.Amendments;
import org.breakwater.engine.orders.Instructions;
import org.breakwater.engine.orders.Objection;
import org.breakwater.engine.orders.OrderTypes;
import org.jspecify.annotations.Nullable;

/** A replace keeps or loses a complex order's place as it would any other's, and always gives it a new turn (C23). */
public record ComplexReplaces(Numbers numbers, ComplexPath path, Reports reports)
        implements Amendments.OfComplexOrders {
    @Override
    public @Nullable Objection check(Order order, ReplaceOrder request) {
        if (request.iso || request.stop != Price.NONE || request.display != 0 || request.addsLiquidity) {
            return Objection.badInstructions(
                    "a complex order is never a stop, reserve, add-liquidity-only or intermarket sweep order");
        }
        ComplexOrder complex = requireNonNull(ComplexOrder.of(order));
        TimeInForce tif = Instructions.timeInForce(request, order);
        boolean keepsDate = tif == order.tif() && request.expires.isEmpty();
        Objection objection = ComplexChecks.terms(complex.strategy, request.qty, request.price);
        objection = objection != null
                ? objection
                : OrderTypes.checkTime(
                        order.port(), complex.strategy.slowestBook(), tif, keepsDate ? null : request.expires);
        return objection != null || request.price == order.price()
                ? objection
                : ComplexChecks.price(complex.strategy, complex.side(), complex.translate(request.price));
    }

    @Override
    public void amend(Order order, ReplaceOrder request) {
        ComplexOrder complex = requireNonNull(ComplexOrder.of(order));
        TimeInForce tif = Instructions.timeInForce(request, order);
        boolean keepsPriority = request.price == order.price() && request.qty <= order.qty() && tif.rests();
        order.replace(request.qty, tif);
        order.holdOnly(request.qty - order.filled());
        order.reprice(request.price);
        order.addTerms().take(request, tif);
        complex.dntt = request.dntt == Election.UNSET ? complex.dntt : request.dntt == Election.TRUE;
        if (!keepsPriority) {
            order.takePriority(numbers.nextPriority());
        }
        reports.replaced(order, keepsPriority);
        path.enter(complex);
    }
}
