apiVersion: apps/v1
kind: Deployment
metadata:
  name: reservewatch-gateway
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: reservewatch-gateway}
  template:
    metadata:
      labels: {app.kubernetes.io/name: reservewatch-gateway}
    spec:
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true}
      containers:
        - name: gateway
          image: nginxinc/nginx-unprivileged:1.27
          env:
            - {name: GATEWAY_LISTEN, value: "8080"}
            - {name: NGINX_ENTRYPOINT_LOCAL_RESOLVERS, value: "true"}
            # The gateway's own lookups use no search domain.
            - {name: NAMESPACE, valueFrom: {fieldRef: {fieldPath: metadata.namespace}}}
            - {name: INGEST_ADDRESS, value: "reservewatch-ingest.$(NAMESPACE).svc.cluster.local:8080"}
            - {name: TRIANGLE_ADDRESS, value: "reservewatch-triangle.$(NAMESPACE).svc.cluster.local:8080"}
            - {name: REPORT_ADDRESS, value: "reservewatch-report.$(NAMESPACE).svc.cluster.local:8080"}
          readinessProbe:
            httpGet: {path: /gateway-health, port: 8080}
          volumeMounts:
            - {name: templates, mountPath: /etc/nginx/templates}
      volumes:
        - {name: templates, configMap: {name: reservewatch-gateway}}
---
apiVersion: v1
kind: Service
metadata:
  name: reservewatch-gateway
spec:
  selector: {app.kubernetes.io/name: reservewatch-gateway}
  ports:
    - {name: http, port: 8080}
