apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: shaftfit
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: shaftfit}
