{{- if .Values.networkPolicy.enabled }}
{{- $v := .Values }}
{{- $own := $v.networkPolicy }}
{{- range $service := include "dervish.services" . | splitList " " }}
{{- $front := eq $service (include "dervish.front" $) }}
{{- $ports := ternary (list) $own.kafkaPorts (eq $service "standalone") }}
{{- if eq $service "gateway" }}{{ $ports = concat $ports $own.databasePorts }}{{ end }}
{{- if eq $service "operator" }}{{ $ports = concat $ports $own.kubernetesApiPorts }}{{ end }}
{{- if $v.tracing.endpoint }}{{ $ports = concat $ports $own.tracingPorts }}{{ end }}
{{- if or (and $front $v.oidc.issuer) (and (has $service (list "ingestion" "standalone")) (not $v.airGapped)) }}
{{- $ports = append $ports 443 }}
{{- end }}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  {{- include "dervish.metadata" (list $ $service) | nindent 2 }}
spec:
  podSelector:
    matchLabels:
      {{- include "dervish.pods" (list $ $service) | nindent 6 }}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 8080}]
      {{- if and $own.metricsFrom (or (not $front) $own.gatewayFrom) }}
      from:
        {{- toYaml (concat $own.metricsFrom (ternary $own.gatewayFrom (list) $front)) | nindent 8 }}
        {{- if or $front (eq $service "ingestion") }}
        - podSelector:
            matchLabels:
              {{- include "dervish.pods" (list $ (ternary "test" "gateway" $front)) | nindent 14 }}
        {{- end }}
      {{- end }}
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53, protocol: TCP}
        {{- range $ports }}
        - {port: {{ int . }}, protocol: TCP}
        {{- end }}
      {{- if $v.airGapped }}
      to:
        - namespaceSelector: {}
        {{- range $own.privateRanges }}
        - ipBlock: {cidr: {{ . | quote }}}
        {{- end }}
      {{- end }}
    {{- if eq $service "gateway" }}
    - ports: [{port: 8080}]
      to:
        - podSelector:
            matchLabels:
              {{- include "dervish.pods" (list $ "ingestion") | nindent 14 }}
    {{- end }}
    {{- with $own.extraEgress }}
    {{- toYaml . | nindent 4 }}
    {{- end }}
{{- end }}
{{- end }}
