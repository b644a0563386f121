apiVersion: v1
kind: Pod
metadata:
  {{- include "dervish.metadata" (list . "test") | nindent 2 }}
  annotations:
    helm.sh/hook: test
    helm.sh/hook-delete-policy: before-hook-creation
spec:
  {{- include "dervish.pullSecrets" . | nindent 2 }}
  restartPolicy: Never
  automountServiceAccountToken: false
  securityContext:
    {{- toYaml .Values.podSecurityContext | nindent 4 }}
  containers:
    - name: study
      image: {{ printf "%s%s" (ternary (include "dervish.registry" .) "" .Values.airGapped) .Values.tests.image | quote }}
      securityContext:
        {{- include "dervish.confined" . | nindent 8 }}
      resources:
        requests: {cpu: 10m, memory: 16Mi}
        limits: {memory: 64Mi}
      env:
        - name: URL
          value: http://{{ include "dervish.name" . }}-{{ include "dervish.front" . }}:8080
        {{- include "dervish.fromSecret" (list "ADMIN_KEY" (include "dervish.secret" .) "admin-key" false) | nindent 8 }}
      command: [sh, -euc]
      args:
        - |
          admin() { curl -sS -H "X-Api-Key: $ADMIN_KEY" "$@"; }
          api() { curl -fsS --max-time 280 -H "X-Api-Key: $key" "$@"; }
          field() { sed -n "s/.*\"$1\": \"\([^\"]*\)\".*/\1/p" | head -n 1; }
          # The tenant is there already after the first test, and the refusal then names it.
          tenant=`admin -d '{"name": "helm-test"}' "$URL/admin/tenants" | sed -n 's/.*[^0-9a-f-]\([0-9a-f-]\{36\}\)["/].*/\1/p' | head -n 1`
          issued=`admin -f -X POST "$URL/admin/tenants/$tenant/keys"`
          key=`echo "$issued" | field api_key`
          key_id=`echo "$issued" | field key_id`
          trap 'admin -X DELETE "$URL/admin/tenants/$tenant/keys/$key_id"' EXIT
          study=`api "$URL/v3/job" -d '{"Site": {"latitude": 40, "longitude": -105}, "ElectricStorage": {},
            "ElectricLoad": {"doe_reference_name": "FlatLoad", "annual_kwh": 87600},
            "ElectricTariff": {"blended_annual_energy_rate": 0.1}}' | field run_uuid`
          api "$URL/v3/job/$study/progress" | grep StudyCompleted
          api "$URL/v3/job/$study/results" | grep '"year_one_bill_before_tax": 8760,'
          api -X DELETE "$URL/v3/job/$study"
