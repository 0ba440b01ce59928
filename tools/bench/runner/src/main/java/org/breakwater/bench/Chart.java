package org.breakwater.bench;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The comparisons as bars, each with a line for its range. */
final class Chart {
    private record Panel(String title, String ours, String peer) {}

    private static final List<Panel> PANELS = List.of(
            new Panel(
                    "Journaled and synced: million messages a second (more is better)",
                    "journaledMillions",
                    "peerJournaledMillions"),
            new Panel("Journaled p99 latency: microseconds (less is better)", "latencyP99", "peerLatencyP99"),
            new Panel(
                    "Our whole engine beside the bare book: million a second (more is better)",
                    "engineMillions",
                    "peerEngineMillions"));

    private static final int PANEL_HEIGHT = 92;
    private static final int LEFT = 120;
    private static final int LONGEST = 420;

    private Chart() {}

    /** Empty unless the run had all of them. */
    static Optional<String> of(Figures figures) {
        StringBuilder panels = new StringBuilder();
        int top = 26;
        for (Panel panel : PANELS) {
            Spread ours = figures.find(panel.ours).orElse(null);
            Spread peer = figures.find(panel.peer).orElse(null);
            if (ours == null || peer == null) {
                return Optional.empty();
            }
            double scale = LONGEST / Math.max(ours.most(), peer.most());
            panels.append(String.format(
                            Locale.ROOT, "<text x='12' y='%d' font-weight='bold'>%s</text>%n", top, panel.title))
                    .append(bar("Breakwater", "#3b8fc4", ours, scale, top + 12))
                    .append(bar("exchange-core", "#b4bcc4", peer, scale, top + 38));
            top += PANEL_HEIGHT;
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='620' height='%d' font-family='sans-serif' font-size='13'>%n"
                        + "<rect width='100%%' height='100%%' fill='white'/>%n%s</svg>%n",
                top - 16,
                panels));
    }

    private static String bar(String name, String colour, Spread value, double scale, int top) {
        return String.format(
                Locale.ROOT,
                "<text x='12' y='%d'>%s</text><rect x='%d' y='%d' width='%.0f' height='20' fill='%s'/>"
                        + "<path d='M%.0f %dH%.0f' stroke='black'/><text x='%.0f' y='%1$d'>%s</text>%n",
                top + 15,
                name,
                LEFT,
                top,
                value.median() * scale,
                colour,
                LEFT + value.least() * scale,
                top + 10,
                LEFT + value.most() * scale,
                LEFT + value.most() * scale + 8,
                String.format(Locale.ROOT, value.median() < 100 ? "%.2f" : "%,.0f", value.median()));
    }
}
