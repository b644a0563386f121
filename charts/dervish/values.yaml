# The images are REGISTRY/dervish-gateway:TAG and so on. deploy/images/build makes them.
image:
  registry: ""
  tag: ""
  pullPolicy: IfNotPresent
  pullSecrets: []

# One pod on a volume, with its own broker and database. kafka, database and autoscaling are then not used.
standalone:
  enabled: false
  storage: {existingClaim: "", size: 20Gi, storageClass: ""}

# Makes no call out, and lets the pods reach only networkPolicy.privateRanges.
airGapped: false

# A claim that holds a copy of the reference data, which is imported when ingestion starts.
referenceData:
  existingClaim: ""
  path: reference-data.zip

# A Secret with admin-key and service-token, of 16 characters or more. It may also have oidc-client-secret, nlr-api-key,
# nlr-email and urdb-api-key. Without it the chart makes the first two, and keeps them across upgrades.
existingSecret: ""

kafka:
  bootstrap: kafka:9092
  # A Secret with client.properties, and any files that it names, for /etc/dervish/kafka.
  existingSecret: ""
  # Of a new log. Never change it later.
  partitions: 12
  # 0 takes the broker's default.
  replication: 0
  # Makes a cluster with TLS and a SCRAM user, in place of the above. Strimzi must be installed.
  strimzi:
    enabled: false
    replicas: 3
    storage: {size: 100Gi, storageClass: ""}
    resources:
      requests: {cpu: 500m, memory: 2Gi}
      limits: {memory: 2Gi}

database:
  url: jdbc:postgresql://postgres:5432/dervish
  # A Secret with username and password.
  existingSecret: dervish-database
  # Makes a cluster in place of the above. CloudNativePG must be installed.
  cloudNativePG:
    enabled: false
    instances: 2
    storage: {size: 20Gi, storageClass: ""}

oidc:
  issuer: ""
  audience: dervish
  tenantClaim: tenant

# An OTLP collector.
tracing:
  endpoint: ""

# For every pod. extraEnv takes entries as a container does.
javaOptions: [-XX:MaxRAMPercentage=70]
extraEnv: []
nodeSelector: {}
tolerations: []
podAnnotations: {}
# Set runAsUser, runAsGroup and fsGroup to null where the platform assigns them.
podSecurityContext:
  runAsNonRoot: true
  runAsUser: 10001
  runAsGroup: 10001
  fsGroup: 10001
  fsGroupChangePolicy: OnRootMismatch
  seccompProfile: {type: RuntimeDefault}

# Each may also have javaOptions and extraEnv, which add to the above, and nodeSelector, tolerations and affinity.
services:
  gateway:
    replicas: 2
    resources:
      requests: {cpu: 250m, memory: 1Gi}
      limits: {memory: 2Gi}
  ingestion:
    replicas: 1
    resources:
      requests: {cpu: 100m, memory: 512Mi}
      limits: {memory: 2Gi}
  modeling:
    replicas: 1
    resources:
      requests: {cpu: 100m, memory: 512Mi}
      limits: {memory: 1Gi}
  optimization:
    replicas: 1
    resources:
      requests: {cpu: 500m, memory: 2Gi}
      limits: {memory: 4Gi}
  solver:
    # Used only if autoscaling.mode is none.
    replicas: 2
    resources:
      requests: {cpu: "2", memory: 2Gi}
      limits: {memory: 3Gi}
  resilience:
    replicas: 1
    resources:
      requests: {cpu: 100m, memory: 512Mi}
      limits: {memory: 1Gi}
  operator:
    replicas: 2
    resources:
      requests: {cpu: 50m, memory: 256Mi}
      limits: {memory: 512Mi}
  standalone:
    resources:
      requests: {cpu: "2", memory: 3Gi}
      limits: {memory: 4Gi}

solver:
  # Solved at once by a worker. Give it a core for each.
  tasks: 2
  # How long a worker that is told to stop may go on with its slices.
  drainSeconds: 120

autoscaling:
  # operator, keda or none
  mode: operator
  minReplicas: 1
  maxReplicas: 10
  tasksPerWorker: 4
  scaleDownSeconds: 300
  # For KEDA: a Prometheus that scrapes the workers.
  prometheusUrl: ""

# It exposes the API and the web app, at /app. /admin and /q stay inside the cluster.
ingress:
  enabled: false
  className: ""
  host: ""
  tlsSecret: ""
  annotations: {}
  # A second Ingress, since most controllers must be told by an annotation that a backend speaks gRPC.
  grpc:
    enabled: false
    annotations: {}

# The peers are a NetworkPolicy's. An empty list of them means any.
networkPolicy:
  enabled: true
  gatewayFrom: []
  metricsFrom:
    - namespaceSelector:
        matchLabels: {kubernetes.io/metadata.name: monitoring}
  kafkaPorts: [9092, 9093]
  databasePorts: [5432]
  kubernetesApiPorts: [443, 6443]
  tracingPorts: [4317, 4318]
  privateRanges: [10.0.0.0/8, 172.16.0.0/12, 192.168.0.0/16]
  extraEgress: []

serviceMonitor:
  enabled: false
  interval: 15s
  labels: {}

# For helm test: an image with sh, sed and curl. With airGapped it is taken from image.registry.
tests:
  image: curlimages/curl:8.11.1
