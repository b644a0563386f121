# Kafka from Strimzi, PostgreSQL from CloudNativePG and scaling by KEDA. Install those operators and Prometheus's first.
image: {registry: images.example.com/energy}
kafka:
  strimzi: {enabled: true}
database:
  cloudNativePG: {enabled: true}
autoscaling:
  mode: keda
  prometheusUrl: http://prometheus-operated.monitoring:9090
serviceMonitor: {enabled: true}
