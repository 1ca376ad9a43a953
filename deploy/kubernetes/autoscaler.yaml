apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: shaftfit
spec:
  scaleTargetRef: {apiVersion: apps/v1, kind: Deployment, name: shaftfit}
  minReplicas: 2
  maxReplicas: 10
  metrics:
    # A worker can use one core, so add a pod at 60 % of that.
    - type: Resource
      resource:
        name: cpu
        target: {type: AverageValue, averageValue: 600m}
