{{/* Short enough for the longest suffix that Strimzi adds. */}}
{{- define "dervish.name" -}}
{{- ternary .Release.Name (printf "%s-dervish" .Release.Name) (contains "dervish" .Release.Name) | trunc 35 | trimSuffix "-" -}}
{{- end -}}

{{- define "dervish.selector" -}}
app.kubernetes.io/name: dervish
app.kubernetes.io/instance: {{ .Release.Name | quote }}
{{- end -}}

{{- define "dervish.labels" -}}
{{ include "dervish.selector" . }}
app.kubernetes.io/version: {{ .Chart.AppVersion | quote }}
app.kubernetes.io/managed-by: {{ .Release.Service }}
helm.sh/chart: {{ .Chart.Name }}-{{ .Chart.Version }}
{{- end -}}

{{/* The name, namespace and labels of one part, from (list $ "gateway"). */}}
{{- define "dervish.metadata" -}}
{{- $root := first . -}}
name: {{ include "dervish.name" $root }}-{{ last . }}
namespace: {{ $root.Release.Namespace | quote }}
labels:
  {{- include "dervish.labels" $root | nindent 2 }}
  app.kubernetes.io/component: {{ last . }}
{{- end -}}

{{- define "dervish.pods" -}}
{{ include "dervish.selector" (first .) }}
app.kubernetes.io/component: {{ last . }}
{{- end -}}

{{/* The services that this release runs, parted by spaces. */}}
{{- define "dervish.services" -}}
{{- if .Values.standalone.enabled -}}
standalone
{{- else -}}
gateway ingestion modeling optimization solver resilience{{ if eq .Values.autoscaling.mode "operator" }} operator{{ end }}
{{- end -}}
{{- end -}}

{{/* The one that serves the API. */}}
{{- define "dervish.front" -}}
{{- ternary "standalone" "gateway" .Values.standalone.enabled -}}
{{- end -}}

{{- define "dervish.secret" -}}
{{- .Values.existingSecret | default (printf "%s-keys" (include "dervish.name" .)) -}}
{{- end -}}

{{- define "dervish.registry" -}}
{{- with .Values.image.registry }}{{ trimSuffix "/" . }}/{{ end -}}
{{- end -}}

{{- define "dervish.image" -}}
{{- $root := first . -}}
{{ include "dervish.registry" $root }}dervish-{{ last . }}:{{ $root.Values.image.tag | default $root.Chart.AppVersion }}
{{- end -}}

{{- define "dervish.confined" -}}
allowPrivilegeEscalation: false
readOnlyRootFilesystem: true
capabilities: {drop: [ALL]}
{{- end -}}

{{- define "dervish.pullSecrets" -}}
{{- with .Values.image.pullSecrets }}
imagePullSecrets:
  {{- range . }}
  - name: {{ . | quote }}
  {{- end }}
{{- end }}
{{- end -}}
