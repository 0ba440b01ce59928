# Prometheus alert rules for Breakwater. Scrape each console's /metrics under the job name "breakwater",
# with one job label for each cluster if there are several. docs/runbook.md says what to do about each alert.
groups:
  - name: breakwater
    rules:
      - alert: BreakwaterDown
        expr: up{job=~"breakwater.*"} == 0
        for: 1m
        labels: {severity: page}
        annotations: {summary: "The console does not answer"}
      - alert: BreakwaterJournalDamaged
        expr: breakwater_journal_damaged == 1
        labels: {severity: page}
        annotations: {summary: "Part of today's journal is damaged"}
      - alert: BreakwaterDiskLow
        expr: breakwater_disk_free_bytes < 2 * 2^30 or predict_linear(breakwater_disk_free_bytes[30m], 2 * 3600) < 0
        for: 5m
        labels: {severity: page}
        annotations: {summary: "The journal's disk is nearly full, or will be in two hours"}
      - alert: BreakwaterClockSkew
        expr: abs(breakwater_clock_skew_seconds) > 1
        for: 1m
        labels: {severity: page}
        annotations: {summary: "The exchange's time differs from the system's clock"}
      - alert: BreakwaterOrdersSlow
        expr: histogram_quantile(0.99, rate(breakwater_order_latency_seconds_bucket[2m])) > 0.05
        for: 2m
        labels: {severity: page}
        annotations: {summary: "One order in a hundred waits over 50 ms"}
      - alert: BreakwaterFeedBehind
        expr: breakwater_feed_lag_messages > 100000
        for: 1m
        labels: {severity: page}
        annotations: {summary: "A market data feed is behind the engine"}
      - alert: BreakwaterFeedDown
        expr: breakwater_feed_up == 0
        for: 1m
        labels: {severity: page}
        annotations: {summary: "The system refuses a market data feed's packets"}
      - alert: BreakwaterLinkDown
        expr: breakwater_link_up == 0
        for: 1m
        labels: {severity: page}
        annotations: {summary: "An away market's quotes are not being protected"}
      - alert: BreakwaterSnapshotOld
        expr: breakwater_snapshot_age_seconds > 900 and breakwater_snapshot_age_inputs > 5000000
        for: 5m
        labels: {severity: ticket}
        annotations: {summary: "A restart would have much to replay"}
      - alert: BreakwaterNoLeader
        expr: sum by (job) (breakwater_cluster_role{role="leader"}) == 0
        for: 30s
        labels: {severity: page}
        annotations: {summary: "No node leads, so nothing trades"}
      - alert: BreakwaterNodeUnfit
        expr: breakwater_cluster_trouble{cause!="stalled"} == 1
        for: 30s
        labels: {severity: page}
        annotations: {summary: "A node cannot do its whole part, because of: {{ $labels.cause }}"}
      - alert: BreakwaterLeaderGaveWay
        expr: max_over_time(breakwater_cluster_trouble{cause="stalled"}[5m]) == 1
        labels: {severity: page}
        annotations: {summary: "A leader gave way, since its log did not reach a majority"}
      - alert: BreakwaterNodeBehind
        expr: breakwater_cluster_lag_bytes > 64 * 2^20 or breakwater_cluster_role{role="electing"} == 1
        for: 5m
        labels: {severity: page}
        annotations: {summary: "A node is not keeping up with its cluster"}
