apiVersion: apps/v1
kind: Deployment
metadata:
  name: reservewatch
spec:
  replicas: 2
  selector:
    matchLabels: {app.kubernetes.io/name: reservewatch}
  template:
    metadata:
      labels: {app.kubernetes.io/name: reservewatch}
    spec:
      automountServiceAccountToken: false
      # Kubernetes would otherwise set RESERVEWATCH_ variables of its own.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: service
          image: service
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: reservewatch}
            - secretRef: {name: set-by-each-service}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            failureThreshold: 30
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
          resources:
            requests: {cpu: 500m, memory: 1Gi}
            limits: {memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: trust, mountPath: /trust, readOnly: true}
      volumes:
        - {name: tmp, emptyDir: {}}
        - {name: trust, secret: {secretName: reservewatch-trust}}
---
apiVersion: v1
kind: Service
metadata:
  name: reservewatch
spec:
  selector: {app.kubernetes.io/name: reservewatch}
  ports:
    - {name: http, port: 8080}
