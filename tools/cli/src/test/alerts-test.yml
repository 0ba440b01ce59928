# For "promtool test rules". In each case all is well for ten minutes, and then it is not.
rule_files: [../../alerts.yml]
tests:
  - interval: 1m
    input_series:
      - {series: 'up{job="breakwater"}', values: 1x10 0x20}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterDown", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_journal_damaged', values: 0x10 1x20}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterJournalDamaged", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_disk_free_bytes', values: 1e11x10 1e9x20}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterDiskLow", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_clock_skew_seconds', values: 0x10 -180x20}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterClockSkew", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_order_latency_seconds_bucket{le="0.05"}', values: 0+100x10 1000+90x20}
      - {series: 'breakwater_order_latency_seconds_bucket{le="0.1"}', values: 0+100x31}
      - {series: 'breakwater_order_latency_seconds_bucket{le="+Inf"}', values: 0+100x31}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterOrdersSlow", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_feed_lag_messages', values: 5x10 500000x20}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterFeedBehind", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_link_up', values: 1x10 0x20}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterLinkDown", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_snapshot_age_inputs', values: 10x10 9000000x20}
      - {series: 'breakwater_snapshot_age_seconds', values: 5000x31}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterSnapshotOld", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_cluster_role{role="leader"}', values: 1x10 0x20}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterNoLeader", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_cluster_lag_bytes', values: 0x10 1e8x20}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterNodeBehind", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_feed_up', values: 1x10 0x20}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterFeedDown", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_cluster_trouble{cause="packets"}', values: 0x10 1x20}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterNodeUnfit", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
  - interval: 1m
    input_series:
      - {series: 'breakwater_cluster_trouble{cause="stalled"}', values: 0x21 1 0x8}
    promql_expr_test:
      - {expr: count(ALERTS), eval_time: 10m, exp_samples: []}
      - {expr: 'count(ALERTS{alertname="BreakwaterLeaderGaveWay", alertstate="firing"})', eval_time: 25m, exp_samples: [{labels: '{}', value: 1}]}
