package org.breakwater.ports.gateway;

/** One protocol on a {@link Gateway}, whose thread makes every call. */
public interface Service {
    /** Sends what the engine has caused since the last call, or a part of it. True if there is more. */
    boolean serve();

    /**
     * Called every few milliseconds while there are connections. The system's steady time is for judging the network. A
     * member's session goes by the exchange's, which a test can step.
     */
    void poll(long nanoTime);

    /** The day has ended, or the exchange is about to stop. There is time for one more trip through the journal. */
    default void closing(boolean dayHasEnded) {}

    /** After that it is still served, until this is true and every connection has closed. */
    default boolean hasSaidGoodbye() {
        return true;
    }
}
