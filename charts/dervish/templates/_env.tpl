{{/* From (list VARIABLE secret key optional). */}}
{{- define "dervish.fromSecret" -}}
- name: {{ index . 0 }}
  valueFrom:
    secretKeyRef: {name: {{ index . 1 | quote }}, key: {{ index . 2 }}, optional: {{ index . 3 }}}
{{- end -}}

{{/* A service's settings, from (list $ "gateway"). Each gets only the secrets that it needs. */}}
{{- define "dervish.env" -}}
{{- $root := first . -}}
{{- $service := last . -}}
{{- $v := $root.Values -}}
{{- $name := include "dervish.name" $root -}}
{{- $secret := include "dervish.secret" $root -}}
{{- $plain := dict -}}
{{- if ne $service "standalone" -}}
  {{- $_ := set $plain "QUARKUS_HTTP_HOST" "0.0.0.0" -}}
  {{- $_ = set $plain "QUARKUS_HTTP_PORT" 8080 -}}
  {{- $_ = set $plain "DERVISH_KAFKA_BOOTSTRAP" (ternary (printf "%s-kafka-bootstrap:9093" $name) $v.kafka.bootstrap $v.kafka.strimzi.enabled) -}}
  {{- $_ = set $plain "DERVISH_KAFKA_PARTITIONS" (int $v.kafka.partitions) -}}
  {{- if and $v.kafka.replication (not $v.kafka.strimzi.enabled) }}{{ $_ = set $plain "DERVISH_KAFKA_REPLICATION" (int $v.kafka.replication) }}{{ end -}}
  {{- if or $v.kafka.strimzi.enabled $v.kafka.existingSecret }}{{ $_ = set $plain "DERVISH_KAFKA_CONFIG_FILE" "/etc/dervish/kafka/client.properties" }}{{ end -}}
{{- else -}}
  {{- $_ := set $plain "QUARKUS_LOG_CONSOLE_JSON_ENABLED" true -}}
{{- end -}}
{{- with $v.tracing.endpoint -}}
  {{- $_ := set $plain "QUARKUS_OTEL_SDK_DISABLED" false -}}
  {{- $_ = set $plain "QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT" . -}}
{{- end -}}
{{- if has $service (list "gateway" "standalone") }}
{{ include "dervish.fromSecret" (list "DERVISH_ADMIN_KEY" $secret "admin-key" false) }}
  {{- with $v.oidc.issuer }}
{{ include "dervish.fromSecret" (list "DERVISH_OIDC_CLIENT_SECRET" $secret "oidc-client-secret" true) }}
    {{- $_ := set $plain "DERVISH_OIDC_ISSUER" . -}}
    {{- $_ = set $plain "DERVISH_OIDC_AUDIENCE" $v.oidc.audience -}}
    {{- $_ = set $plain "DERVISH_OIDC_TENANT_CLAIM" $v.oidc.tenantClaim -}}
  {{- end -}}
{{- end -}}
{{- if has $service (list "gateway" "ingestion") }}
{{ include "dervish.fromSecret" (list "DERVISH_SERVICE_TOKEN" $secret "service-token" false) }}
{{- end -}}
{{- if eq $service "gateway" -}}
  {{- $managed := $v.database.cloudNativePG.enabled -}}
  {{- $login := ternary (printf "%s-database-app" $name) $v.database.existingSecret $managed -}}
  {{- $_ := set $plain "DERVISH_INGESTION_URL" (printf "http://%s-ingestion:8080" $name) -}}
  {{- $_ = set $plain "DERVISH_DATABASE_URL" (ternary (printf "jdbc:postgresql://%s-database-rw:5432/dervish" $name) $v.database.url $managed) -}}
  {{- if $login }}
{{ include "dervish.fromSecret" (list "DERVISH_DATABASE_USER" $login "username" false) }}
{{ include "dervish.fromSecret" (list "DERVISH_DATABASE_PASSWORD" $login "password" false) }}
  {{- end -}}
{{- end -}}
{{- if has $service (list "ingestion" "standalone") -}}
  {{- $_ := set $plain "DERVISH_HOME" "/data" -}}
  {{- if $v.airGapped -}}
    {{- $_ = set $plain "DERVISH_OFFLINE" true -}}
  {{- else }}
{{ include "dervish.fromSecret" (list "DERVISH_NLR_API_KEY" $secret "nlr-api-key" true) }}
{{ include "dervish.fromSecret" (list "DERVISH_NLR_EMAIL" $secret "nlr-email" true) }}
{{ include "dervish.fromSecret" (list "DERVISH_URDB_API_KEY" $secret "urdb-api-key" true) }}
  {{- end -}}
{{- end -}}
{{- if has $service (list "solver" "standalone") }}{{ $_ := set $plain "DERVISH_SOLVER_TASKS" (int $v.solver.tasks) }}{{ end -}}
{{- if eq $service "solver" }}{{ $_ := set $plain "DERVISH_SOLVER_DRAIN_SECONDS" (int $v.solver.drainSeconds) }}{{ end -}}
{{- if eq $service "operator" -}}
  {{- $_ := set $plain "KUBERNETES_NAMESPACE" $root.Release.Namespace -}}
  {{- $_ = set $plain "DERVISH_OPERATOR_DEPLOYMENT" (printf "%s-solver" $name) -}}
  {{- $_ = set $plain "DERVISH_OPERATOR_MIN_REPLICAS" (int $v.autoscaling.minReplicas) -}}
  {{- $_ = set $plain "DERVISH_OPERATOR_MAX_REPLICAS" (int $v.autoscaling.maxReplicas) -}}
  {{- $_ = set $plain "DERVISH_OPERATOR_TASKS_PER_WORKER" (int $v.autoscaling.tasksPerWorker) -}}
  {{- $_ = set $plain "DERVISH_OPERATOR_SCALE_DOWN_SECONDS" (int $v.autoscaling.scaleDownSeconds) }}
- name: DERVISH_OPERATOR_IDENTITY
  valueFrom:
    fieldRef: {fieldPath: metadata.name}
{{- end -}}
{{- $extra := concat $v.extraEnv ((index $v.services $service).extraEnv | default list) -}}
{{- range $extra }}{{ $_ := unset $plain .name }}{{ end -}}
{{- range $variable, $value := $plain }}
- name: {{ $variable }}
  value: {{ $value | toString | quote }}
{{- end -}}
{{- with $extra }}
{{ toYaml . }}
{{- end -}}
{{- end -}}
