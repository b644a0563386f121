{{- if and .Values.kafka.strimzi.enabled (not .Values.standalone.enabled) }}
{{- $name := include "dervish.name" . }}
{{- $own := .Values.kafka.strimzi }}
{{- $copies := min 3 (int $own.replicas) }}
{{- $inSync := max 1 (sub $copies 1) }}
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  {{- include "dervish.metadata" (list . "nodes") | nindent 2 }}
    strimzi.io/cluster: {{ $name }}
  annotations: {helm.sh/resource-policy: keep}
spec:
  replicas: {{ int $own.replicas }}
  roles: [controller, broker]
  resources:
    {{- toYaml $own.resources | nindent 4 }}
  storage:
    type: persistent-claim
    size: {{ $own.storage.size | quote }}
    deleteClaim: false
    {{- with $own.storage.storageClass }}
    class: {{ . | quote }}
    {{- end }}
---
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: {{ $name }}
  namespace: {{ .Release.Namespace | quote }}
  labels:
    {{- include "dervish.labels" . | nindent 4 }}
  annotations: {helm.sh/resource-policy: keep}
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
    authorization: {type: simple}
    config:
      auto.create.topics.enable: false
      default.replication.factor: {{ $copies }}
      min.insync.replicas: {{ $inSync }}
      offsets.topic.replication.factor: {{ $copies }}
      transaction.state.log.replication.factor: {{ $copies }}
      transaction.state.log.min.isr: {{ $inSync }}
  entityOperator:
    userOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  {{- include "dervish.metadata" (list . "kafka-user") | nindent 2 }}
    strimzi.io/cluster: {{ $name }}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: dervish., patternType: prefix}
        operations: [Create, Describe, Read, Write]
      - resource: {type: group, name: dervish-, patternType: prefix}
        operations: [Describe, Read]
      - resource: {type: transactionalId, name: dervish-, patternType: prefix}
        operations: [Describe, Write]
---
apiVersion: v1
kind: ConfigMap
metadata:
  {{- include "dervish.metadata" (list . "kafka-client") | nindent 2 }}
data:
  client.properties: |
    security.protocol=SASL_SSL
    sasl.mechanism=SCRAM-SHA-512
    config.providers=folder
    config.providers.folder.class=org.apache.kafka.common.config.provider.DirectoryConfigProvider
    sasl.jaas.config=${folder:/etc/dervish/kafka:jaas}
    ssl.truststore.type=PEM
    ssl.truststore.location=/etc/dervish/kafka/ca.crt
{{- end }}
