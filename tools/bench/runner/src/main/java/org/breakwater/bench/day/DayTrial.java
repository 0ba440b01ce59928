package org.breakwater.bench.day;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.HdrHistogram.Histogram;
import org.breakwater.bench.workload.Readings;
import org.breakwater.engine.messages.Times;

/**
 * Quotes the shipped jar, kills it, and starts it again. The arguments are a scratch folder, the numbers of series and
 * of quotes, the rate or 0, 1 for a depth feed and drop copies or else 0, and then the command that runs the jar.
 */
public final class DayTrial {
    private final Chain chain;
    private final long quotes;
    private final double rate;
    private final boolean postTrade;
    private final Readings readings = new Readings();

    private DayTrial(int series, long quotes, double rate, boolean postTrade) {
        this.postTrade = postTrade;
        this.chain = new Chain(series);
        this.quotes = quotes;
        this.rate = rate;
    }

    public static void main(String[] arguments) throws Exception {
        DayTrial trial = new DayTrial(
                Integer.parseInt(arguments[1]),
                Long.parseLong(arguments[2]),
                Double.parseDouble(arguments[3]),
                arguments[4].equals("1"));
        Readings.print(() -> trial.run(Path.of(arguments[0]), List.of(arguments).subList(5, arguments.length)));
    }

    private Readings run(Path folder, List<String> java) throws Exception {
        try (DatagramSocket subscriber = new DatagramSocket(0, InetAddress.getLoopbackAddress());
                AwayMarket away = new AwayMarket(chain)) {
            DayFile file = DayFile.write(folder, chain, subscriber.getLocalPort(), away, postTrade);
            try (RunningJar exchange = new RunningJar(java, file, "data");
                    Makers makers = new Makers(chain, away, exchange.address("sqf"), file.passwords())) {

                makers.fill();

                trade(exchange, file, makers, subscriber);
                readings.put("residentMb", exchange.residentMb());
                String password = file.passwordOf(DayFile.OPERATOR);
                if (!exchange.call("market", "", password).contains("\"market\":\"AWAY\"")) {
                    throw new IllegalStateException("the away market's quotes did not count");
                }

                // Before the makers hang up, so that their quotes are in what the next start recovers.
                exchange.close();
            }
            long start = System.nanoTime();
            try (RunningJar exchange = new RunningJar(java, file, "data");
                    Customer customer = new Customer(exchange.address("otto"), file.passwordOf(Customer.NAME))) {
                customer.tradeOnce();
                return readings.put("restartSeconds", (System.nanoTime() - start) / 1e9);
            }
        }
    }

    private void trade(RunningJar exchange, DayFile file, Makers makers, DatagramSocket subscriber) throws Exception {
        try (Customer customer = new Customer(exchange.address("otto"), file.passwordOf(Customer.NAME));
                RiskDesks desks = new RiskDesks(exchange.address("fix"), file, postTrade ? Makers.COUNT : 0)) {
            FutureTask<Histogram> orders = new FutureTask<>(() -> customer.trade(chain.series));
            new Thread(orders, "customer").start();
            readings.put("perSecond", makers.quote(quotes, rate));
            customer.stop();
            readings.put("feedLagSeconds", lagOf(subscriber)).put("order", orders.get());
            if (customer.fills.get() == 0 || makers.fills <= customer.fills.get()) {
                throw new IllegalStateException("the orders did not trade, or the makers never crossed");
            }
            if (postTrade && desks.bytes.get() < 100 * makers.fills) {
                throw new IllegalStateException("the drop copies did not carry the makers' fills");
            }
            readings.put("fillsPerQuote", (double) makers.fills / quotes);
        }
    }

    /** How long the feeds go on sending news from now. Heartbeats are not news. */
    private static double lagOf(DatagramSocket subscriber) throws IOException {
        ByteBuffer packet = ByteBuffer.allocate(2_048);
        subscriber.setSoTimeout(5_000);
        long start = System.nanoTime();
        long last = start;
        while (System.nanoTime() - last < Times.SECOND) {
            subscriber.receive(new DatagramPacket(packet.array(), packet.capacity()));
            last = packet.getShort(AwayMarket.MOLD_HEAD_BYTES - Short.BYTES) == 0 ? last : System.nanoTime();
        }
        return (last - start) / 1e9;
    }
}
