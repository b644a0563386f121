{{- if not .Values.existingSecret }}
apiVersion: v1
kind: Secret
metadata:
  {{- include "dervish.metadata" (list . "keys") | nindent 2 }}
  # Made once, so that no upgrade changes the keys.
  annotations:
    helm.sh/hook: pre-install
data:
  {{- range list "admin-key" "service-token" }}
  {{ . }}: {{ randAlphaNum 43 | b64enc | quote }}
  {{- end }}
{{- end }}
