apiVersion: v1
kind: Service
metadata:
  name: shaftfit
  labels: {app.kubernetes.io/name: shaftfit}
spec:
  selector: {app.kubernetes.io/name: shaftfit}
  ports:
    - {name: http, port: 80, targetPort: http}
