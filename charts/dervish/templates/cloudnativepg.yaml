{{- if and .Values.database.cloudNativePG.enabled (not .Values.standalone.enabled) }}
{{- $own := .Values.database.cloudNativePG }}
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  {{- include "dervish.metadata" (list . "database") | nindent 2 }}
spec:
  instances: {{ int $own.instances }}
  bootstrap:
    initdb: {database: dervish, owner: dervish}
  storage:
    size: {{ $own.storage.size | quote }}
    {{- with $own.storage.storageClass }}
    storageClass: {{ . | quote }}
    {{- end }}
{{- end }}
