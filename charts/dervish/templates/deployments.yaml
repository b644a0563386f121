{{- $v := .Values }}
{{- $name := include "dervish.name" . }}
{{- if gt (int $v.autoscaling.minReplicas) (int $v.autoscaling.maxReplicas) }}
{{- fail "autoscaling.minReplicas is above maxReplicas. Lower the one or raise the other." }}
{{- end }}
{{- if and $v.airGapped (not $v.image.registry) }}
{{- fail "airGapped needs image.registry. Give the private registry that holds the images." }}
{{- end }}
{{- range $service := include "dervish.services" . | splitList " " }}
{{- $own := index $v.services $service }}
{{- $alone := eq $service "standalone" }}
{{- $fetches := or $alone (eq $service "ingestion") }}
{{- $imports := and $fetches $v.referenceData.existingClaim }}
{{- $kafkaFiles := and (not $alone) (or $v.kafka.strimzi.enabled $v.kafka.existingSecret) }}
---
apiVersion: apps/v1
kind: Deployment
metadata:
  {{- include "dervish.metadata" (list $ $service) | nindent 2 }}
spec:
  {{- if $alone }}
  replicas: 1
  # One server has the volume at a time.
  strategy: {type: Recreate}
  {{- else if or (ne $service "solver") (eq $v.autoscaling.mode "none") }}
  replicas: {{ int $own.replicas }}
  {{- end }}
  selector:
    matchLabels:
      {{- include "dervish.pods" (list $ $service) | nindent 6 }}
  template:
    metadata:
      labels:
        {{- include "dervish.labels" $ | nindent 8 }}
        app.kubernetes.io/component: {{ $service }}
      {{- with $v.podAnnotations }}
      annotations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
    spec:
      {{- include "dervish.pullSecrets" $ | nindent 6 }}
      {{- if eq $service "operator" }}
      serviceAccountName: {{ $name }}-operator
      {{- end }}
      automountServiceAccountToken: {{ eq $service "operator" }}
      # A Service named dervish-kafka would otherwise set variables that look like settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: {{ add 45 (ternary (int $v.solver.drainSeconds) 0 (eq $service "solver")) }}
      securityContext:
        {{- toYaml $v.podSecurityContext | nindent 8 }}
      {{- with $own.nodeSelector | default $v.nodeSelector }}
      nodeSelector:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- with $own.tolerations | default $v.tolerations }}
      tolerations:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      {{- with $own.affinity }}
      affinity:
        {{- toYaml . | nindent 8 }}
      {{- end }}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels:
              {{- include "dervish.pods" (list $ $service) | nindent 14 }}
      {{- if $imports }}
      initContainers:
        - name: import
          image: {{ include "dervish.image" (list $ "cli") | quote }}
          imagePullPolicy: {{ $v.image.pullPolicy }}
          command: [java]
          args: [-jar, /app/dervish.jar, data, import, {{ printf "/import/%s" $v.referenceData.path | quote }}]
          env:
            - {name: DERVISH_HOME, value: /data}
          resources:
            {{- toYaml $own.resources | nindent 12 }}
          securityContext:
            {{- include "dervish.confined" $ | nindent 12 }}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: data, mountPath: /data}
            - {name: import, mountPath: /import, readOnly: true}
      {{- end }}
      containers:
        - name: {{ $service }}
          image: {{ include "dervish.image" (list $ $service) | quote }}
          imagePullPolicy: {{ $v.image.pullPolicy }}
          command: [java]
          {{- $args := concat $v.javaOptions ($own.javaOptions | default list) (list "-jar" "/app/quarkus-run.jar") }}
          {{- if $alone }}
          {{- $args = concat $args (list "--host" "0.0.0.0" "--port" "8080" "--data-dir" "/data/server") }}
          {{- end }}
          args: {{ toJson $args }}
          env:
            {{- include "dervish.env" (list $ $service) | nindent 12 }}
          ports:
            - {name: http, containerPort: 8080}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            failureThreshold: 150
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 10
            periodSeconds: 20
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
            periodSeconds: 5
          resources:
            {{- toYaml $own.resources | nindent 12 }}
          securityContext:
            {{- include "dervish.confined" $ | nindent 12 }}
          volumeMounts:
            # Native libraries are unpacked here.
            - {name: tmp, mountPath: /tmp}
            {{- if $fetches }}
            - {name: data, mountPath: /data}
            {{- end }}
            {{- if $kafkaFiles }}
            - {name: kafka, mountPath: /etc/dervish/kafka, readOnly: true}
            {{- end }}
      volumes:
        - {name: tmp, emptyDir: {}}
        {{- if $alone }}
        - name: data
          persistentVolumeClaim: {claimName: {{ $v.standalone.storage.existingClaim | default (printf "%s-data" $name) | quote }}}
        {{- else if $fetches }}
        - {name: data, emptyDir: {}}
        {{- end }}
        {{- if $imports }}
        - name: import
          persistentVolumeClaim: {claimName: {{ $v.referenceData.existingClaim | quote }}, readOnly: true}
        {{- end }}
        {{- if and $kafkaFiles $v.kafka.strimzi.enabled }}
        - name: kafka
          projected:
            sources:
              - configMap: {name: {{ $name }}-kafka-client}
              - secret:
                  name: {{ $name }}-cluster-ca-cert
                  items: [{key: ca.crt, path: ca.crt}]
              - secret:
                  name: {{ $name }}-kafka-user
                  items: [{key: sasl.jaas.config, path: jaas}]
        {{- else if $kafkaFiles }}
        - name: kafka
          secret: {secretName: {{ $v.kafka.existingSecret | quote }}}
        {{- end }}
---
apiVersion: v1
kind: Service
metadata:
  {{- include "dervish.metadata" (list $ $service) | nindent 2 }}
spec:
  selector:
    {{- include "dervish.pods" (list $ $service) | nindent 4 }}
  ports:
    - {name: http, port: 8080, targetPort: http}
{{- if not $alone }}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  {{- include "dervish.metadata" (list $ $service) | nindent 2 }}
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      {{- include "dervish.pods" (list $ $service) | nindent 6 }}
{{- end }}
{{- end }}
