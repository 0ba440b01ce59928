package org.breakwater.engine.reference;

import org.breakwater.engine.messages.Times;

/** A market maker's four limits on what its quotes in one class trade within a window. One of 0 does not apply. */
public record Thresholds(long window, int percentage, int volume, int delta, int vega) {
    public static final String RULE = "a quote limit's window is from 100ms to 30s, and no limit is below 0";

    public boolean isValid() {
        return window >= 100 * Times.MILLISECOND
                && window <= 30 * Times.SECOND
                && (percentage | volume | delta | vega) >= 0;
    }
}
