# Prometheus rules. With the Prometheus Operator, put them under a PrometheusRule's spec.
groups:
  - name: dervish
    rules:
      - alert: DervishServiceDown
        expr: max by (namespace, job) (up{job=~".*dervish.*"}) == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No copy of {{ $labels.job }} answers. Studies wait in the log until one does.
      - alert: DervishTasksWait
        expr: max by (namespace) (dervish_tasks_waiting) > 0
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: Solver tasks have been waiting for half an hour. Raise autoscaling.maxReplicas, or look for workers that cannot start.
      - alert: DervishRequestsFail
        expr: >
          sum by (namespace) (rate(http_server_requests_seconds_count{job=~".*dervish.*", outcome="SERVER_ERROR"}[5m]))
          / sum by (namespace) (rate(http_server_requests_seconds_count{job=~".*dervish.*"}[5m])) > 0.05
        for: 10m
        labels: {severity: critical}
        annotations:
          summary: Over 5% of requests fail. Check Kafka and the database.
      - alert: DervishReadingsSetAside
        expr: >
          sum by (namespace) (rate(dervish_readings_total{outcome="set_aside"}[15m]))
          / sum by (namespace) (rate(dervish_readings_total[15m])) > 0.05
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: Over 5% of readings are set aside. Each site's set_aside gives the reasons.
