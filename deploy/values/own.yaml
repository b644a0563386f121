# Your own Kafka and PostgreSQL, with sign-in, an ingress and metrics.
image: {registry: images.example.com/energy}
existingSecret: dervish-keys
kafka:
  bootstrap: kafka.example.com:9093
  existingSecret: dervish-kafka
  replication: 3
database:
  url: jdbc:postgresql://postgres.example.com:5432/dervish?sslmode=require
  existingSecret: dervish-database
oidc: {issuer: https://login.example.com/realms/energy}
ingress:
  enabled: true
  className: nginx
  host: dervish.example.com
  tlsSecret: dervish-tls
  annotations:
    nginx.ingress.kubernetes.io/proxy-body-size: 32m
    nginx.ingress.kubernetes.io/proxy-buffering: "off"
    nginx.ingress.kubernetes.io/proxy-read-timeout: "3600"
  grpc:
    enabled: true
    annotations: {nginx.ingress.kubernetes.io/backend-protocol: GRPC}
networkPolicy:
  gatewayFrom:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: ingress-nginx}
serviceMonitor: {enabled: true}
