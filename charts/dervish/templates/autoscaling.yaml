{{- $name := include "dervish.name" . }}
{{- $scaling := .Values.autoscaling }}
{{- if .Values.standalone.enabled }}
{{- else if eq $scaling.mode "operator" }}
apiVersion: v1
kind: ServiceAccount
metadata:
  {{- include "dervish.metadata" (list . "operator") | nindent 2 }}
---
apiVersion: rbac.authorization.k8s.io/v1
kind: Role
metadata:
  {{- include "dervish.metadata" (list . "operator") | nindent 2 }}
rules:
  - apiGroups: [apps]
    resources: [deployments/scale]
    resourceNames: [{{ $name }}-solver]
    verbs: [get, update]
  - apiGroups: [coordination.k8s.io]
    resources: [leases]
    resourceNames: [{{ $name }}-solver]
    verbs: [get, patch]
  # Kubernetes cannot hold a create to one name.
  - apiGroups: [coordination.k8s.io]
    resources: [leases]
    verbs: [create]
---
apiVersion: rbac.authorization.k8s.io/v1
kind: RoleBinding
metadata:
  {{- include "dervish.metadata" (list . "operator") | nindent 2 }}
roleRef: {apiGroup: rbac.authorization.k8s.io, kind: Role, name: {{ $name }}-operator}
subjects:
  - {kind: ServiceAccount, name: {{ $name }}-operator, namespace: {{ .Release.Namespace | quote }}}
{{- else if eq $scaling.mode "keda" }}
{{- if not $scaling.prometheusUrl }}
{{- fail "autoscaling.mode keda needs autoscaling.prometheusUrl. Give a Prometheus that scrapes the workers." }}
{{- end }}
{{- if not $scaling.minReplicas }}
{{- fail "autoscaling.minReplicas is 0, but KEDA reads the tasks from a running worker. Give 1, or use the operator." }}
{{- end }}
{{- $workers := printf "{namespace=%q,service=\"%s-solver\"}" .Release.Namespace $name }}
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  {{- include "dervish.metadata" (list . "solver") | nindent 2 }}
spec:
  scaleTargetRef: {name: {{ $name }}-solver}
  minReplicaCount: {{ int $scaling.minReplicas }}
  maxReplicaCount: {{ int $scaling.maxReplicas }}
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        scaleDown:
          stabilizationWindowSeconds: {{ int $scaling.scaleDownSeconds }}
          policies: [{type: Pods, value: 1, periodSeconds: 60}]
  triggers:
    - type: prometheus
      metadata:
        serverAddress: {{ $scaling.prometheusUrl | quote }}
        # Every worker sees all the waiting tasks.
        query: {{ printf "max(dervish_tasks_waiting%s) + sum(dervish_tasks_solving%s)" $workers $workers | quote }}
        threshold: {{ int $scaling.tasksPerWorker | quote }}
{{- end }}
