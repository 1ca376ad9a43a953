apiVersion: apps/v1
kind: Deployment
metadata:
  name: shaftfit
  labels: {app.kubernetes.io/name: shaftfit}
spec:
  # No replicas: the autoscaler owns that number.
  selector:
    matchLabels: {app.kubernetes.io/name: shaftfit}
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {app.kubernetes.io/name: shaftfit}
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8000"
    spec:
      automountServiceAccountToken: false
      # Or the Service named shaftfit would set SHAFTFIT_PORT to a tcp:// address.
      enableServiceLinks: false
      # The drain below, and up to 25 s for requests in flight.
      terminationGracePeriodSeconds: 35
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: shaftfit}
      containers:
        - name: shaftfit
          image: shaftfit:1.0.0
          env:
            # A pod gets requests for a moment after SIGTERM, until every node has dropped its endpoint.
            - {name: SHAFTFIT_DRAIN_SECONDS, value: "5"}
          ports:
            - {name: http, containerPort: 8000}
          startupProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 1
            failureThreshold: 30
          readinessProbe:
            httpGet: {path: /readyz, port: http}
            periodSeconds: 5
            timeoutSeconds: 3
          livenessProbe:
            httpGet: {path: /healthz, port: http}
            periodSeconds: 10
            timeoutSeconds: 5
          resources:
            requests: {cpu: 250m, memory: 128Mi}
            # The worst two audits at once stay within 600 MiB.
            limits: {memory: 768Mi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
      volumes:
        # For uploads, for ten answers of up to about 200 MB on their way, and for the metrics of several workers.
        - name: tmp
          emptyDir: {sizeLimit: 3Gi}
