{{- if .Values.serviceMonitor.enabled }}
apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  {{- include "dervish.metadata" (list . "metrics") | nindent 2 }}
    {{- with .Values.serviceMonitor.labels }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
spec:
  selector:
    matchLabels:
      {{- include "dervish.selector" . | nindent 6 }}
  endpoints:
    - {port: http, path: /q/metrics, interval: {{ .Values.serviceMonitor.interval | quote }}}
{{- end }}
