{{- if .Values.ingress.enabled }}
{{- $own := .Values.ingress }}
{{- if not (and $own.host $own.tlsSecret) }}
{{- fail "ingress needs host and tlsSecret, since keys travel in each request. Give both." }}
{{- end }}
{{- $paths := dict "api" (list "/v3" "/stable" "/v1" "/app") }}
{{- if $own.grpc.enabled }}
{{- $_ := set $paths "grpc" (list "/dervish.v1.StudyService" "/dervish.v1.SiteService") }}
{{- end }}
{{- range $part, $prefixes := $paths }}
---
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  {{- include "dervish.metadata" (list $ $part) | nindent 2 }}
  {{- with ternary $own.grpc.annotations $own.annotations (eq $part "grpc") }}
  annotations:
    {{- toYaml . | nindent 4 }}
  {{- end }}
spec:
  {{- with $own.className }}
  ingressClassName: {{ . | quote }}
  {{- end }}
  tls:
    - hosts: [{{ $own.host | quote }}]
      secretName: {{ $own.tlsSecret | quote }}
  rules:
    - host: {{ $own.host | quote }}
      http:
        paths:
          {{- range $prefixes }}
          - path: {{ . }}
            # Some controllers refuse a point in a Prefix path.
            pathType: {{ ternary "ImplementationSpecific" "Prefix" (contains "." .) }}
            backend:
              service:
                name: {{ include "dervish.name" $ }}-{{ include "dervish.front" $ }}
                port: {name: http}
          {{- end }}
{{- end }}
{{- end }}
